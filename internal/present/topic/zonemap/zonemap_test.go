package zonemap

import (
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func TestCitiesAreWhereAnAtlasHasThemAndInTheirZones(t *testing.T) {
	for _, city := range []struct {
		department, province string
		west, south          float64
		zone                 int
	}{
		{"Lima", "Lima", 77.03, 12.05, 4}, {"CAJAMARCA", "chota", 78.65, 6.56, 2},
		{"Loreto", "Maynas", 73.25, 3.75, 1}, {"Puno", "Puno", 70.03, 15.84, 3},
	} {
		place := model.Location{Department: city.department, Province: city.province, District: city.province}
		if city.province == "Maynas" {
			place.District = "Iquitos"
		}
		m := Of(i18n.Locale{}, model.Site{Location: place}, model.Edition2026)
		expect.Absolute(t, city.province+", degrees west", 81.4-m.at.X/10, city.west, 0.1)
		expect.Absolute(t, city.province+", degrees south", m.at.Y/10, city.south, 0.1)
		if !slices.ContainsFunc(decoded().runs[city.zone-1], func(run canvas.Rect) bool { return run.Contains(m.at) }) {
			t.Errorf("%s is not drawn in zone %d", city.province, city.zone)
		}
	}
}

func TestEveryProvinceIsMarkedInEachOfItsZones(t *testing.T) {
	if len(decoded().places) != 196 {
		t.Errorf("%d provinces", len(decoded().places))
	}
	for province, points := range decoded().places {
		for _, area := range study.SearchAreas(province, model.Edition2026) {
			if area.Province != province {
				continue
			}
			m := Of(i18n.Locale{}, model.Site{Location: area.Location}, model.Edition2026)
			if want, found := points[area.Zone]; !found || m.at != want {
				t.Errorf("%v is at %v, want %v", area.Location, m.at, want)
			}
		}
	}
	if Of(i18n.Locale{}, model.Site{Zone: 4}, model.Edition2026).isPlaced {
		t.Error("a site without a place is marked")
	}
}
