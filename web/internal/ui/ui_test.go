package ui

import (
	"reflect"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

func testContext() (c *Context, notices *[]string) {
	notices = new([]string)
	c = NewContext(nil, func(_ tone.Tone, text string) { *notices = append(*notices, text) })
	c.Begin(i18n.Locale{Lang: i18n.English, Units: model.TonfM})
	return c, notices
}

func TestHalfTypedTextStaysAndARefusedOneRestoresTheValue(t *testing.T) {
	c, notices := testContext()
	value, gestures := 3.0, map[string]bool{}
	field := func() entry {
		return c.numberEntry(Number{ID: "h", Label: "Height", Dim: model.Length, Range: Between(0, 10), Value: value,
			Set: func(v float64) { value, gestures[c.Gesture()] = v, true }})
	}
	for _, text := range []string{"0", "0,", "0,0", "0,05"} {
		c.typeInto(field(), text)
		if _, shown := c.bind(field()); shown != text {
			t.Errorf("%q is shown as %q", text, shown)
		}
	}
	c.leave(field())
	if _, shown := c.bind(field()); value != 0.05 || shown != "0.05" || len(gestures) != 1 {
		t.Errorf("got %v, shown as %q, in %d gestures", value, shown, len(gestures))
	}

	c.typeInto(field(), "4")
	c.typeInto(field(), "45")
	c.leave(field())
	if value != 0.05 || len(*notices) != 1 || !strings.Contains((*notices)[0], "Height: Must be between 0 and 10") {
		t.Errorf("got %v and %q", value, *notices)
	}
}

func TestPastingTakesAllTheCellsOrNone(t *testing.T) {
	before := []model.Storey{{Name: "old", Height: 1}}
	want := []model.Storey{{Name: "1", Height: 3.5, Weight: 100 * model.Gravity}, {Name: "Roof", Height: 2.8, Weight: 50 * model.Gravity}}
	for text, refusal := range map[string]string{
		"1\t3,5\t100\nRoof\t2,8\t50\n": "",
		"TABLE: storeys\nName\tHeight (m)\tWeight [tonf]\r\n1\t3.5\t100\t\r\nRoof\t2.8\t50": "",
		"Name\tHeight (m)\tWeight (kN)\n1\t3.5\t100":                                        "another unit",
		"1\t3.5\t100\nRoof\tabc\t50":                                                        "Pasted row 2, Height, “abc”",
		"1\t-3.5\t100":                                                                      "greater than zero",
		"1\t3.5\t1,000":                                                                     "thousands",
		"1,3.5,100\n\nRoof,2.8,50\nTotal,6.3,150":                                           "",
		"Name\tWeight\tHeight\n1\t100\t3.5":                                                 "would land in the column Height",
		"1\t3.5\t100\t7":                                                                    "more columns",
	} {
		c, notices := testContext()
		got := before
		pasteInto(c, Sheet[model.Storey]{
			Rows: before, Set: func(rows []model.Storey) { got = rows }, New: func([]model.Storey) model.Storey { return model.Storey{} },
			Columns: []SheetColumn[model.Storey]{
				TextColumn("Name", func(s *model.Storey) *string { return &s.Name }),
				NumberColumn("Height", model.Length, Positive, func(s *model.Storey) *float64 { return &s.Height }),
				NumberColumn("Weight", model.Force, Positive, func(s *model.Storey) *float64 { return &s.Weight }),
			}}, 0, 0, text)
		if refusal == "" && !reflect.DeepEqual(got, want) || refusal != "" && (got[0].Name != "old" || !strings.Contains((*notices)[0], refusal)) {
			t.Errorf("%q: got %v and %q", text, got, *notices)
		}
	}
}

func TestAnEmptyCellInAPastedColumnKeepsItsRow(t *testing.T) {
	for text, want := range map[string][]float64{"0.5\r\n\r\n0.7\r\n": {0.5, 0, 0.7}, "\n2": {0, 2, 9}, "Beams\n\nLoad (m)\n1\n\n3": {1, 0, 3}} {
		c, notices := testContext()
		got := []float64{9, 9, 9}
		pasteInto(c, Sheet[float64]{Rows: got, Set: func(rows []float64) { got = rows },
			Columns: []SheetColumn[float64]{OptionalColumn("Load", model.Length, Positive, func(v *float64) *float64 { return v })}}, 0, 0, text)
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %v and %q", text, got, *notices)
		}
	}
}

func TestTextThatWaitsForItsFieldToBeLeftCountsAsUnsaved(t *testing.T) {
	c, _ := testContext()
	field := textEntry(Text{ID: "description", OnLeave: true, Set: func(string) {}})
	c.typeInto(field, "A long description")
	typing := c.Typing()
	if c.leave(field); !typing || c.Typing() {
		t.Errorf("unsaved while typing: %v; after leaving: %v", typing, c.Typing())
	}
}
