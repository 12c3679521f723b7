package examples

import (
	"testing"

	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func TestExamplesAreValidAndDescribed(t *testing.T) {
	seen := map[string]bool{}
	for _, example := range All() {
		if seen[example.ID] {
			t.Errorf("two examples are called %q", example.ID)
		}
		seen[example.ID] = true
		for _, text := range []i18n.Text{example.Title, example.Look} {
			if text.ES == "" || text.EN == "" {
				t.Errorf("%s lacks a text: %+v", example.ID, text)
			}
		}
		if (example.Assumed.ES == "") != (example.Assumed.EN == "") {
			t.Errorf("%s says what it assumes in one language only", example.ID)
		}
		if err := example.Build().Validate().Err(); err != nil {
			t.Errorf("%s: %v", example.ID, err)
		}
	}
}
