package cmd

import (
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"brink/internal/text"
)

func literal(node ast.Node) (string, bool) {
	lit, ok := node.(*ast.BasicLit)
	if !ok || lit.Kind != token.STRING {
		return "", false
	}
	value, err := strconv.Unquote(lit.Value)
	return value, err == nil
}

// A sentence whose key or fact is missing panics when it is said, which may be seldom.
func TestEverySentenceThatIsNamedCanBeSaid(t *testing.T) {
	positions, files := parseModule(t)
	checked := 0
	for path, file := range files {
		for node := range ast.Preorder(file) {
			call, ok := node.(*ast.CallExpr)
			if !ok || strings.HasSuffix(path, "_test.go") {
				continue
			}
			if key, facts, found := sentenceIn(call); found {
				checked++
				if problem := trySaying(key, facts); problem != nil {
					t.Errorf("%s: %v", positions.Position(call.Pos()), problem)
				}
			}
		}
	}
	if checked < 200 || trySaying("news.opened", nil) == nil || trySaying("no.such", nil) == nil {
		t.Errorf("only %d calls were found, or a fault is not", checked)
	}
}

// sentenceIn finds the literal key of a call such as l.Say or text.New, and makes up its facts.
func sentenceIn(call *ast.CallExpr) (key string, facts []any, found bool) {
	var name string
	switch f := call.Fun.(type) {
	case *ast.Ident:
		name = f.Name
	case *ast.SelectorExpr:
		name = f.Sel.Name
		if pkg, ok := f.X.(*ast.Ident); ok && name == "New" {
			name = pkg.Name + ".New"
		}
	}
	if !matches(`[Ss]ay|text|text\.New|Column|Fault|Keep|List|Note|Skip`, name) || call.Ellipsis.IsValid() {
		return "", nil, false
	}
	facts = map[string][]any{"List": {"first", 1, "rest", 1}, "Skip": {"rows", 1}}[name]
	for _, arg := range call.Args {
		value, ok := literal(arg)
		if ok && found {
			facts = append(facts, value, 1)
		} else if ok && matches(`[a-z]+(\.[a-z0-9-]+)+`, value) {
			key, found = value, true
		}
	}
	// In package signature, a report's method say supplies the facts itself.
	return key, facts, found && !matches(`(summary|note)\.(exponent|scaling|collapse)`, key)
}

func trySaying(key string, facts []any) (problem any) {
	defer func() { problem = recover() }()
	text.English().Say(key, facts...)
	return nil
}

func isReadersKey(arg ast.Expr) bool {
	key, _ := literal(arg)
	return strings.HasPrefix(key, "read.")
}

// The readers also pick keys from tables and put them together, where the test above does not see them.
func TestEverySentenceOfTheReadersCanBeSaid(t *testing.T) {
	positions, files := parseModule(t)
	endings := map[string]string{
		"read.role.":      "time offset channel unit well segment size spikes duration runaway count source target weight sign transmitter type",
		"read.unit.":      "seconds milliseconds microseconds nanoseconds minutes hours bins",
		"read.ask.which.": "time size count",
	}
	supplied := map[string]string{"role": "column", "clock": "unit", "note": "times", "ask": "times"}
	for path, file := range files {
		direct := map[string]bool{}
		for node := range ast.Preorder(file) {
			if call, ok := node.(*ast.CallExpr); ok && slices.ContainsFunc(call.Args, isReadersKey) {
				key, _, found := sentenceIn(call)
				direct[key] = direct[key] || found
			}
			key, _ := literal(node)
			if !strings.HasPrefix(key, "read.") || direct[key] || strings.HasSuffix(path, "_test.go") {
				continue
			}
			for ending := range strings.SplitSeq(endings[key], " ") {
				if problem := trySaying(key+ending, []any{supplied[strings.Split(key, ".")[1]], 1}); problem != nil {
					t.Errorf("%s: %v", positions.Position(node.Pos()), problem)
				}
			}
		}
	}
}

func TestTheAppHoldsNoSentencesOfItsOwn(t *testing.T) {
	positions, files := parseModule(t)
	sentence := regexp.MustCompile(`^[A-Z][a-z]+ [a-z]`)
	for path, file := range files {
		if !matches(`(game|render|wasm/app|sim/(engine|scenario|analysis)|internal/experiment)/.*`, path) || strings.HasSuffix(path, "_test.go") {
			continue
		}
		for node := range ast.Preorder(file) {
			if value, _ := literal(node); sentence.MatchString(value) && value != "More settings" && value != "Open and save" { // two released ids
				t.Errorf("%s: %q belongs in assets/text", positions.Position(node.Pos()), value)
			}
		}
	}
}
