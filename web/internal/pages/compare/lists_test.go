package compare

import (
	"reflect"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
)

var english = i18n.Locale{Lang: i18n.English}

func TestListsOfValuesAreReadAsPeopleTypeThem(t *testing.T) {
	for _, c := range []struct {
		kind, text string
		want       []float64
	}{
		{"storeys", "5-8", []float64{5, 6, 7, 8}},
		{"storeys", "3,5,7; 7 10 - 11", []float64{3, 5, 7, 10, 11}},
		{"height", "2,6 3.0, 3,4", []float64{2.6, 3, 3.4}},
		{"storeys", "2.5", nil}, {"storeys", "0-3", nil}, {"storeys", "5-900", nil}, {"height", "tall", nil}, {"height", " ", nil},
	} {
		scalar := comparison.KindOf(c.kind).Scalar
		options, refusal := readNumbers(english, c.text, scalar)
		var got []float64
		for _, option := range options {
			got = append(got, scalar.Get(option))
		}
		if !reflect.DeepEqual(got, c.want) || (refusal == "") != (c.want != nil) {
			t.Errorf("%q gave %v, %q", c.text, got, refusal)
		}
	}
	sizes, _ := readSizes(english, "90 x 90, 125×65", "C")
	if want := (model.SectionSize{Section: "C", B: 1.25, H: 0.65}); len(sizes) != 2 || sizes[1].Sizes[0] != want {
		t.Errorf("got %+v", sizes)
	}
	if _, refusal := readSizes(english, "40x40 0.5x0.5", "C"); !strings.Contains(refusal, "0.5x0.5") {
		t.Errorf("sides in metres gave %q", refusal)
	}
}

// A field of a scenario that no kind copies could be neither seen nor edited.
func TestEveryChangeOfAScenarioHasAKind(t *testing.T) {
	for field := range reflect.TypeFor[scenario]().Fields() {
		var s scenario
		switch value := reflect.ValueOf(&s).Elem().FieldByIndex(field.Index); value.Kind() {
		case reflect.String:
			value.SetString("x")
		case reflect.Bool:
			value.SetBool(true)
		case reflect.Pointer:
			value.Set(reflect.New(field.Type.Elem()))
		case reflect.Slice:
			value.Set(reflect.MakeSlice(field.Type, 1, 1))
		case reflect.Struct:
			value.Field(0).SetString("x")
		default:
			value.Set(reflect.ValueOf(1).Convert(field.Type))
		}
		if (comparison.Describe(english, s) == "No changes") != (field.Name == "Name") {
			t.Errorf("%s has no kind", field.Name)
		}
	}
}
