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
	positions, files := parseModule(t)
	for _, file := range files {
		for _, at := range hiddenStatements(file) {
			t.Errorf("%s: give this statement a line of its own", positions.Position(at))
		}
	}
}

// parseModule returns every Go file of the module, by its path from the root.
func parseModule(t *testing.T) (*token.FileSet, map[string]*ast.File) {
	positions, files := token.NewFileSet(), map[string]*ast.File{}
	err := filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case entry.Name() == "node_modules" || entry.Name() == ".git" && entry.IsDir():
			return fs.SkipDir
		case strings.HasSuffix(path, ".go"):
			files[strings.TrimPrefix(filepath.ToSlash(path), "../")], err = parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return positions, files
}
