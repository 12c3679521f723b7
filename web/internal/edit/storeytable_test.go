package edit

import (
	"math"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// readTable reads rows parted by "//" and cells parted by "|".
func readTable(text string) (StoreyTable, error) {
	return ReadStoreyTable(delimited.Parse(strings.NewReplacer("|", "\t", "//", "\r\n").Replace(text)), model.TonfM)
}

func TestTablesOfStoreysInAnyUnitsAndOrder(t *testing.T) {
	const g = model.Gravity
	for text, want := range map[string]model.Storey{
		"Piso|Altura (cm)|Peso (kN)|Kx (kN/mm)|Ky [tonf/cm]//2|280|90|1|1//1|350|100|20|30":                                     {Height: 3.5, Weight: 100, Stiffness: [2]float64{2e4, 3000 * g}},
		"Nivel|h|Peso//Piso 1|3,5|100//Piso 2|2,8|90//Total||190":                                                               {Height: 3.5, Weight: 100 * g},
		"TABLE:  Mass Summary by Story//Story|UX|UY|UZ//|tonf-s²/m|tonf-s²/m|tonf-s²/m//Roof|8|8|0//Story1|10|10|0//Base|1|1|0": {Weight: 10 * g * g},
		"Story|Mass X//|kg//Story2|8000//Story1|10000":                                                                          {Weight: 10 * g},
		"Tower|Name|Height|Master Story//||mm|//T1|Story2|2800|Yes//T1|Story1|3500|No":                                          {Height: 3.5},
		"Story|Output Case|Shear X|Drift X|Stiff X|Shear Y|Drift Y|Stiff Y//||kN|m|kN/m|kN|m|kN/m//" +
			"Story2|RSX|50|0.01|5000|2|0.001|2000//Story1|RSX|90|0.01|9000|3|0.001|3000//" +
			"Story2|RSY|2|0.001|2000|60|0.01|6000//Story1|RSY|3|0.001|3000|110|0.01|11000": {Stiffness: [2]float64{9000, 11000}},
	} {
		table, err := readTable(text)
		if err != nil || len(table.Storeys) != 2 {
			t.Errorf("%s: %v, %+v", text, err, table)
			continue
		}
		got := table.Storeys[0]
		for q := Height; q <= StiffnessY; q++ {
			if math.Abs(*q.in(&got)-*q.in(&want)) > 1e-9**q.in(&want) {
				t.Errorf("%s: the first storey is %+v; want %+v", text, got, want)
			}
		}
		same(t, "the unit is assumed in "+text, table.Columns[0].Assumed, strings.HasPrefix(text, "Nivel"))
	}
}

func TestBadTablesOfStoreysSayWhy(t *testing.T) {
	for text, want := range map[string]model.Kind{
		"1|3|100":                                     wording.NoHeadings,
		"Story|Drift//1|0.002":                        wording.NoHeadings,
		"Story|Weight":                                wording.NoRows,
		"Story|UX//|mm//Story1|12":                    wording.UnknownUnit,
		"Story|Kx (tonf)//1|12":                       wording.UnknownUnit,
		"Story|Weight//2|12//1|doce":                  wording.UnreadableCell,
		"Story|Weight//2|12//1|-3":                    wording.UnreadableCell,
		"Story|Weight//2|12.5//1|1,234":               wording.AmbiguousNumber,
		"Story|Height|Weight//2|3|12//1|3|":           wording.NoValue,
		"Story|Case|Stiff X//1|EX|9000//1|RSX|9500":   wording.ValuesDiffer,
		"Story|Shear X|Shear Y|Stiff Y//1|90|2|15000": wording.NoValue,
	} {
		if _, err := readTable(text); !model.ProblemsOf(err).Has(want) {
			t.Errorf("%s: got %v; want %s", text, err, want)
		}
	}
}

func TestATableKeepsWhatItDoesNotGive(t *testing.T) {
	p := &model.Project{Storeys: []model.Storey{{Name: "1", Height: 4}, {Name: "2", Height: 3}}}
	for _, text := range []string{"Story|Weight (kN)//S3|70//S2|80//S1|90", "Story|Kx (kN/m)//S1|1//S2|2//S3|3"} {
		table, err := readTable(text)
		if err != nil {
			t.Fatal(err)
		}
		table.Apply(p)
	}
	same(t, "storeys", p.Storeys, []model.Storey{
		{Name: "S1", Height: 4, Weight: 90, Stiffness: [2]float64{1}},
		{Name: "S2", Height: 3, Weight: 80, Stiffness: [2]float64{2}},
		{Name: "S3", Height: 3, Weight: 70, Stiffness: [2]float64{3}},
	})
}
