package expect

import "testing"

// Slow skips a test that takes seconds when only the short ones are asked for, as by "make quick".
func Slow(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it takes seconds")
	}
}
