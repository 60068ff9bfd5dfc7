package reproduce

import (
	"fmt"
	"math"

	"brink/cmd/internal/console"
	"brink/sim/signature"
)

// A Check sets one claim of the paper against our measurement.
type Check struct {
	Figure   int            `json:"figure"` // the figure that shows it, or that its text goes with
	Name     string         `json:"name"`
	Paper    float64        `json:"paper"`    // the value or bound that the claim names
	Claim    string         `json:"claim"`    // the same in words, such as "above 1"
	Measured console.Number `json:"measured"` // NaN if the data support no number
	Error    console.Number `json:"error"`    // its standard error, over independent networks
	Rule     string         `json:"rule"`     // what the measurement must be to agree
	Agrees   bool           `json:"agrees"`

	// Stationary is false if runs behind the claim reached their cap without passing
	// the test. It is nil in Figure 3, whose networks are snapshots.
	Stationary *bool `json:"stationary"`
}

// The allowances for claims that come without an error.
const (
	criticalAllowance = 0.05 // for "λ is close to 1"
	roughShare        = 0.1  // of any other value that is given as approximate
)

// A measurement is a value with its standard error. Both are NaN if it is missing.
type measurement struct{ value, error float64 }

func measured(e signature.Estimate) measurement {
	if e.Exponent == nil || e.Error == nil {
		return measurement{math.NaN(), math.NaN()}
	}
	return measurement{*e.Exponent, *e.Error}
}

func (m measurement) check(name string, paper float64, claim, rule string, agrees bool) Check {
	return Check{
		Name: name, Paper: paper, Claim: claim, Rule: rule, Agrees: agrees,
		Measured: console.Number(m.value), Error: console.Number(m.error),
	}
}

// within agrees if the measurement is no farther from the paper's value than the
// allowance plus two standard errors.
func within(name string, m measurement, paper, allowance float64, claim string) Check {
	reach := allowance + 2*m.error
	rule := fmt.Sprintf("within %.2g + 2 errors", allowance)
	return m.check(name, paper, claim, rule, math.Abs(m.value-paper) <= reach)
}

// exponent checks a value that the paper gives with its error.
func exponent(name string, e signature.Estimate, paper float64) Check {
	return within(name, measured(e), paper, signature.PaperError, fmt.Sprintf("%v ± %v", paper, signature.PaperError))
}

func about(name string, m measurement, paper float64) Check {
	return within(name, m, paper, roughShare*paper, fmt.Sprintf("about %v", paper))
}

func critical(name string, m measurement) Check {
	return within(name, m, 1, criticalAllowance, "close to 1")
}

// above agrees if the measurement exceeds the bound by two standard errors.
func above(name string, m measurement, bound float64) Check {
	return m.check(name, bound, fmt.Sprintf("above %v", bound), "above by 2 errors", m.value-2*m.error > bound)
}

// below agrees if the measurement is under the bound by two standard errors.
func below(name string, m measurement, bound float64) Check {
	return m.check(name, bound, fmt.Sprintf("below %v", bound), "below by 2 errors", m.value+2*m.error < bound)
}
