package sweep

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"brink/sim/scenario"
)

// An axis is a parameter and the values that it takes.
type axis struct {
	name   string
	values []string // as scenario.Parameter.Get writes them
}

// parseAxis reads NAME=FROM:TO:STEP or NAME=A,B,C.
func parseAxis(text string) (axis, error) {
	name, values, found := strings.Cut(text, "=")
	if !found {
		return axis{}, fmt.Errorf("it must be NAME=FROM:TO:STEP or NAME=A,B,C")
	}
	parameter, err := scenario.Lookup(strings.TrimSpace(name))
	if err != nil {
		return axis{}, err
	}
	if parameter.Name == "seed" {
		return axis{}, fmt.Errorf("every run has a seed of its own already; give --repeats for more of them")
	}
	listed := strings.Split(values, ",")
	if parameter.Kind == scenario.Script {
		listed = scripts(listed)
	} else if strings.Contains(values, ":") {
		if listed, err = steps(values); err != nil {
			return axis{}, err
		}
	}
	a, seen := axis{name: parameter.Name}, map[string]bool{}
	for _, value := range listed {
		var params scenario.Params
		if err := parameter.Set(&params, value); err != nil {
			return axis{}, err
		}
		value = parameter.Get(params)
		if seen[value] {
			return axis{}, fmt.Errorf("%s comes twice; give --repeats for more runs at each value", value)
		}
		seen[value] = true
		a.values = append(a.values, value)
	}
	return a, nil
}

// scripts joins up again the lists of nodes or links that splitting at commas has parted.
func scripts(pieces []string) (whole []string) {
	for _, piece := range pieces {
		beginning, _, _ := strings.Cut(piece, ";")
		if last := len(whole) - 1; last >= 0 && piece != "" && !strings.Contains(beginning, ":") {
			whole[last] += "," + piece
		} else {
			whole = append(whole, piece)
		}
	}
	return whole
}

// steps lists FROM:TO:STEP, with TO if a step lands on it. The arithmetic is
// exact, so that 0.1:0.3:0.1 ends on 0.3.
func steps(text string) (values []string, err error) {
	var numbers []*big.Rat
	for part := range strings.SplitSeq(text, ":") {
		number, ok := new(big.Rat).SetString(strings.TrimSpace(part))
		if !ok {
			return nil, fmt.Errorf("%q is not a number, and a range must be FROM:TO:STEP", part)
		}
		numbers = append(numbers, number)
	}
	if len(numbers) != 3 {
		return nil, fmt.Errorf("a range must have three parts, FROM:TO:STEP")
	}
	value, to, step := numbers[0], numbers[1], numbers[2]
	if step.Sign() <= 0 || value.Cmp(to) > 0 {
		return nil, fmt.Errorf("in FROM:TO:STEP, TO must be at least FROM and STEP must be above 0")
	}
	for ; value.Cmp(to) <= 0; value.Add(value, step) {
		if len(values) == MaxRuns {
			return nil, fmt.Errorf("the range has more values than the limit of %d runs", MaxRuns)
		}
		nearest, _ := value.Float64()
		values = append(values, strconv.FormatFloat(nearest, 'f', -1, 64))
	}
	return values, nil
}
