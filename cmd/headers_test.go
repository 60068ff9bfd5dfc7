package cmd

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// passedOver matches the files whose headers are not checked yet.
const passedOver = `game/[^/]*|(game/desktop|wasm|assets)/.*|sim/(engine|message|scenario|edgelist|netfile)/.*|` +
	`cmd/(brink|bundle|release|internal/(sweep|console))/.*|render/(atlas|canvas|layer).go`

// hiddenStatements returns the headers of if and switch statements that begin by
// doing something other than declare variables. Assigning to err is let through,
// if the header goes on to test it.
func hiddenStatements(file *ast.File) (found []token.Pos) {
	for node := range ast.Preorder(file) {
		var first ast.Stmt
		var test ast.Expr
		switch n := node.(type) {
		case *ast.IfStmt:
			first, test = n.Init, n.Cond
		case *ast.SwitchStmt:
			first, test = n.Init, n.Tag
		}
		assignment, _ := first.(*ast.AssignStmt)
		switch {
		case first == nil:
		case assignment != nil && assignment.Tok == token.DEFINE:
		case assignment != nil && slices.ContainsFunc(assignment.Lhs, mentionsErr) && test != nil && mentionsErr(test):
		default:
			found = append(found, first.Pos())
		}
	}
	return found
}

func mentionsErr(expression ast.Expr) bool {
	for node := range ast.Preorder(expression) {
		if name, ok := node.(*ast.Ident); ok && name.Name == "err" {
			return true
		}
	}
	return false
}

func TestHiddenStatementsAreFound(t *testing.T) {
	for header, want := range map[string]int{
		"if x = y; other": 1, "if depth++; depth > 9": 1, "if x += y; x > 9": 1, "if f(); other": 1, "switch x = y; ": 1,
		"if x, err = f(); x > 9": 1, "if x := f(); x > 9": 0, "if x, err = f(); err != nil": 0, "if other": 0,
	} {
		file, err := parser.ParseFile(token.NewFileSet(), "", "package p; func _() { "+header+" {} }", 0)
		if err != nil || len(hiddenStatements(file)) != want {
			t.Errorf("%s: want %d found (%v)", header, want, err)
		}
	}
}

func TestNoHeaderHidesAStatement(t *testing.T) {
	files := token.NewFileSet()
	err := filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.Name() == "node_modules" || entry.Name() == ".git" && entry.IsDir():
			return fs.SkipDir
		case !strings.HasSuffix(path, ".go") || matches(`\.\./(`+passedOver+`)`, filepath.ToSlash(path)):
			return nil
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, at := range hiddenStatements(file) {
			t.Errorf("%s: give this statement a line of its own", files.Position(at))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
