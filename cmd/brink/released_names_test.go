package main

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"brink/cmd/internal/reproduce"
)

// listsByCommand visits a file of paragraphs, each a command line and a list.
func listsByCommand(t *testing.T, path string, visit func(args, list []string)) {
	for paragraph := range strings.SplitSeq(contentOf(t, path), "\n\n") {
		command, list, _ := strings.Cut(paragraph, "\n")
		visit(argv(command)[1:], strings.Fields(list))
	}
}

// In the list, a flag that takes a value ends in an equals sign.
func TestReleasedFlagsRemain(t *testing.T) {
	listsByCommand(t, "testdata/released/flags.txt", func(args, flags []string) {
		command, rest, err := newBrink().Find(args)
		if err != nil || len(rest) > 0 {
			t.Fatalf("there is no command %s", args)
		}
		command.InitDefaultHelpFlag()
		command.InitDefaultVersionFlag()
		for _, written := range flags {
			name, takesValue := strings.CutSuffix(strings.TrimPrefix(written, "--"), "=")
			if flag := command.Flags().Lookup(name); flag == nil || takesValue != (flag.NoOptDefVal == "") {
				t.Errorf("%s no longer takes %s", command.CommandPath(), written)
			}
		}
	})
}

func TestReleasedJSONKeysRemain(t *testing.T) {
	amongReleasedFiles(t)
	listsByCommand(t, "json-keys.txt", func(args, keys []string) {
		if slices.Contains(args, "--example") { // its avalanches are separated, so they have no m
			ofRatio := func(key string) bool { return strings.HasPrefix(key, ".multistep.") }
			putSynthetic(t, "driven.csv", "Fast lognormal rate", 20_000)
			hasKeys(t, "analyze driven.csv", mustRun(t, argv("analyze driven.csv --replicates 100 --json")...).stdout,
				slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !ofRatio(key) }))
			keys = append(slices.DeleteFunc(keys, ofRatio), ".multistep")
		}
		hasKeys(t, strings.Join(args, " "), mustRun(t, args...).stdout, keys)
	})
	// Running brink reproduce would take a minute.
	table, err := json.Marshal(reproduce.Table{Checks: make([]reproduce.Check, 1)})
	if err != nil {
		t.Fatal(err)
	}
	hasKeys(t, "reproduce", string(table), argv(`.seed:number .checks[].figure:number .checks[].name:string .checks[].paper:number
		.checks[].claim:string .checks[].measured:number .checks[].error:number .checks[].rule:string .checks[].agrees:bool`))
}

// hasKeys checks a result for keys written as .a[].b:type. Any may be null.
func hasKeys(t *testing.T, command, result string, keys []string) {
	t.Helper()
	types := map[string]string{}
	noteTypes(types, "", decoded(t, result))
	for _, key := range keys {
		path, want, _ := strings.Cut(key, ":")
		if got, ok := types[path]; !ok || got != "" && want != "" && got != want {
			t.Errorf("brink %s no longer prints %s", command, key)
		}
	}
}

func noteTypes(types map[string]string, path string, value any) {
	switch value := value.(type) {
	case map[string]any:
		types[path] = "object"
		for key, member := range value {
			noteTypes(types, path+"."+key, member)
		}
	case []any:
		types[path] = "list"
		for _, element := range value {
			noteTypes(types, path+"[]", element)
		}
	case float64:
		types[path] = "number"
	case string:
		types[path] = "string"
	case bool:
		types[path] = "bool"
	default:
		types[path] = ""
	}
}
