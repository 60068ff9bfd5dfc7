package matlab

// These make the functions of a node, which read nothing until they are called.

// given returns a function that gives value.
func given[T any](value T) func() (T, error) {
	return func() (T, error) { return value, nil }
}

// then returns a function that converts what read gives.
func then[A, B any](read func() (A, error), convert func(A) (B, error)) func() (B, error) {
	return func() (none B, _ error) {
		value, err := read()
		if err != nil {
			return none, err
		}
		return convert(value)
	}
}

// remembered returns a function that calls read until it has succeeded once.
func remembered[T any](read func() (T, error)) func() (T, error) {
	return func() (T, error) {
		value, err := read()
		if err == nil {
			read = given(value)
		}
		return value, err
	}
}
