package hdf5

import (
	"brink/internal/format/array"
	"brink/internal/said"
)

// A failure ends the reading of one thing. Any field of any structure can be at
// fault, so, as in encoding/gob, it travels as a panic and the parsers can read
// like the specification. It never leaves the package: see [guard].
type failure struct {
	err     error
	feature string // what to call the node that it spoils; empty if it must reach the caller
}

// damaged fails because the file breaks the rules.
func damaged(format string, values ...any) {
	err := array.Damaged(format, values...)
	panic(&failure{err, err.Error()})
}

// unsupported fails because the file has a feature that this package lacks.
func unsupported(feature string) {
	panic(&failure{said.Fault(0, "read.file.feature", "feature", feature), feature})
}

// abort, given an error, fails all the way to the caller, who gets it unchanged.
func abort(err error) {
	if err != nil {
		panic(&failure{err: err})
	}
}

// catch returns the failure of a step, or nil. Any other panic is a bug, and goes on.
func catch(step func()) (failed *failure) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *failure:
			failed = cause
		default:
			panic(cause)
		}
	}()
	step()
	return nil
}

// contain keeps the failure of a step from spoiling its neighbours, unless it was
// aborted. It returns the feature at fault, or "" if the step succeeded.
func contain(step func()) (feature string) {
	failed := catch(step)
	if failed == nil {
		return ""
	}
	if failed.feature == "" {
		panic(failed)
	}
	return failed.feature
}

func unread(feature string) *array.Node {
	return &array.Node{Feature: feature, Attribute: noAttributes}
}

// orUnread returns the node that is built, or else an Unread one that gives the cause.
func orUnread(build func() *array.Node) (node *array.Node) {
	if feature := contain(func() { node = build() }); feature != "" {
		return unread(feature)
	}
	return node
}

// guard turns failures into errors. Every function that callers are given goes through it.
func guard[T any](read func() T) func() (T, error) {
	return func() (result T, err error) {
		if failed := catch(func() { result = read() }); failed != nil {
			err = failed.err
		}
		return result, err
	}
}
