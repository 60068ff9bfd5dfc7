package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/sim/scenario"
)

// parameterFlags holds the parameters that the user gave as flags, by name.
type parameterFlags map[string]string

// addParameterFlags gives a command a flag for each named parameter, or for
// all if none is named. Help lists them after the flags added before.
func addParameterFlags(command *cobra.Command, names ...string) parameterFlags {
	given := parameterFlags{}
	command.Flags().SortFlags = false
	for _, parameter := range scenario.Parameters() {
		if len(names) > 0 && !slices.Contains(names, parameter.Name) {
			continue
		}
		flag := command.Flags().VarPF(parameterFlag{parameter, given}, parameter.Name, "", parameter.Help)
		switch parameter.Kind {
		case scenario.Switch:
			flag.NoOptDefVal = "true"
		case scenario.Choice:
			flag.Usage += " It is " + parameter.Allowed() + "."
			command.RegisterFlagCompletionFunc(flag.Name, cobra.FixedCompletions(parameter.Choices(), cobra.ShellCompDirectiveNoFileComp))
		}
	}
	return given
}

// A parameterFlag is the pflag.Value of one parameter.
type parameterFlag struct {
	scenario.Parameter
	given parameterFlags
}

func (f parameterFlag) String() string { return f.given[f.Name] }

func (f parameterFlag) Set(text string) error {
	var params scenario.Params
	if err := f.Parameter.Set(&params, text); err != nil && f.Kind == scenario.Script {
		return err
	} else if err != nil {
		return fmt.Errorf("it must be %s", f.Allowed())
	}
	f.given[f.Name] = f.Get(params)
	return nil
}

func (f parameterFlag) Type() string {
	return map[scenario.Kind]string{scenario.Integer: "int", scenario.Real: "number", scenario.Switch: "bool", scenario.Choice: "name", scenario.Script: "list"}[f.Kind]
}

// resolve completes the parameters, and blames the command line if they clash.
func (given parameterFlags) resolve(maxNodes int) (scenario.Params, error) {
	params, err := scenario.Resolve(given, maxNodes)
	if err != nil {
		return params, console.Usagef("%w", err)
	}
	return params, nil
}

// fallBackOn supplies a parameter that the user did not give.
func (given parameterFlags) fallBackOn(name, value string) {
	if _, ok := given[name]; !ok {
		given[name] = value
	}
}

// noteIgnored names, once for each rule, the parameters that it ignores although
// they are given or set.
func (given parameterFlags) noteIgnored(command *cobra.Command, setups ...scenario.Params) {
	byRule := map[string][]string{}
	for _, params := range setups {
		all, set := params.Ignored()
		for _, name := range all {
			if (given[name] != "" || slices.Contains(set, name)) && !slices.Contains(byRule[params.RewiringRule], name) {
				byRule[params.RewiringRule] = append(byRule[params.RewiringRule], name)
			}
		}
	}
	for _, rule := range slices.Sorted(maps.Keys(byRule)) {
		command.PrintErrf("The rule %s makes no use of %s.\n", rule, alternatives(byRule[rule]))
	}
}

// seed returns the seed that was given, or else draws one that is short enough
// to type.
func (given parameterFlags) seed() uint64 {
	if seed, err := strconv.ParseUint(given["seed"], 10, 64); err == nil {
		return seed
	}
	return rand.Uint64N(1_000_000_000)
}

// checkCount refuses a flag's value outside low to high.
func checkCount(flag string, value, low, high int) error {
	if value < low || value > high {
		return console.Usagef("--%s is %d, but must be a whole number from %d to %d", flag, value, low, high)
	}
	return nil
}

// alternatives joins words as "a, b or c".
func alternatives(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
