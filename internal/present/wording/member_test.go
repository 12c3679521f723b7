package wording

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func TestAMemberHasOneNameHoweverItIsPointedAt(t *testing.T) {
	p := &model.Project{
		Grid:      model.Grid{X: []float64{0, 5, 10}, Y: []float64{0, 4}},
		Materials: []model.Material{{Name: "brick", Kind: model.Masonry}},
		Storeys:   []model.Storey{{Name: "1", Plan: "A"}},
		Plans: []model.Plan{{Name: "A",
			Columns: []model.Column{{At: model.Point{5, 4}}, {At: model.Point{2.5, 4}}},
			Beams:   []model.Beam{{From: model.Point{0, 4}, To: model.Point{5, 4}}},
			Walls: []model.Wall{
				{From: model.Point{5, 0}, To: model.Point{10, 0}},
				{From: model.Point{0, 0}, To: model.Point{2, 0}, Pier: "P2"},
				{From: model.Point{10, 4}, To: model.Point{10, 0}, Pier: "L"}, {From: model.Point{10, 4}, To: model.Point{9, 4}, Pier: "L"},
				{From: model.Point{0, 0}, To: model.Point{0, 4}, Material: "brick"},
			}}},
	}
	l := i18n.Locale{}.About(p)
	for _, c := range []struct {
		part        model.Part
		index       int
		name, piece string
	}{
		{model.PartColumn, 0, "columna B2", ""}, {model.PartColumn, 1, "columna en (2.5, 4)", ""}, {model.PartBeam, 0, "viga A2–B2", ""},
		{model.PartWall, 0, "placa B1–C1", ""}, {model.PartWall, 1, "placa P2", ""}, {model.PartWall, 2, "placa L", " (C2–C1)"},
		{model.PartWall, 4, "muro A1–A2", ""},
	} {
		if got := MemberAt(l, p, 0, c.part, c.index); got != c.name {
			t.Errorf("%s is called %q", c.name, got)
		}
		place := p.Plans[0].PlaceOf(c.part, c.index)
		place.Storey = "1"
		if got := Place(l, place); got != "piso 1, "+c.name+c.piece {
			t.Errorf("a problem calls %s %q", c.name, got)
		}
	}
	if got := Place(l, model.Place{Storey: "1", Part: model.PartPier, Name: "L"}); got != "piso 1, placa L" {
		t.Errorf("the design calls placa L %q", got)
	}
}
