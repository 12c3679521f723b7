package ui

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// SpansField returns a field for the distances between axes along a direction, typed as people say them.
func SpansField(c *Context, id string, d model.Direction, spans []float64, set func([]float64)) Text {
	return Text{ID: id, Label: c.Tf("Luces en %s (m)", "Spans along %s (m)", d), Value: starter.FormatSpans(spans),
		Check: func(text string) string {
			if _, err := starter.ParseSpans(text); err != nil {
				return wording.Error(c.Locale, err)
			}
			return ""
		},
		Set: func(text string) {
			spans, _ := starter.ParseSpans(text) // it has passed Check
			set(spans)
		}}
}
