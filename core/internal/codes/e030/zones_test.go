package e030

import (
	"slices"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
)

func place(district, province, department string) model.Location {
	return model.Location{Department: department, Province: province, District: district}
}

// INEI's list of 2021 has 1,890 districts in 196 provinces. The annex adds Alto Trujillo and Santa Rosa de Loreto.
func TestEveryDistrictHasAZoneAndIsFoundFirstByItsFullName(t *testing.T) {
	for _, year := range []model.Edition{model.Edition2018, model.Edition2026} {
		provinces, districts := 0, map[model.Location]bool{}
		for _, area := range edition(year).index() {
			if zone, _ := ZoneOf(area.Location, year); zone != area.Zone || zone < 1 || zone > 4 {
				t.Errorf("%+v is looked up as zone %d", area.Area, zone)
			}
			if area.District == "" {
				provinces++
				continue
			}
			districts[area.Location] = true
			query := area.District + ", " + area.Province + ", " + area.Department
			if found := SearchAreas(query, year); len(found) == 0 || found[0].Location != area.Location {
				t.Errorf("%q does not find its district first", query)
			}
		}
		if provinces != 196 || len(districts) != 1890+2 {
			t.Errorf("%s: %d provinces and %d districts", year, provinces, len(districts))
		}
	}
}

func TestZonesOfKnownPlaces(t *testing.T) {
	for where, want := range map[model.Location]int{
		place("Miraflores", "lima", "LIMA"): 4, place("miraflores", "HUAMALIES", "Huanuco"): 3,
		place("Miraflores", "Arequipa", "Arequipa"): 3, place("La Joya", "Arequipa", "Arequipa"): 4,
		place("Encanada", "Cajamarca", "Cajamarca"): 2, place("Chota", "Chota", "Cajamarca"): 2,
		place("Iquitos", "Maynas", "Loreto"): 1, place("Huaral", "Huaral", "Lima"): 4,
		place("Ayauca", "Yauyos", "Lima"): 3, place("Huando", "Huancavelica", "Huancavelica"): 3,
		// Files hold a province for its main zone, and Huando where the annex prints it.
		place("", "Huamalíes", "Huánuco"): 2, place("", "Huaral", "Lima"): 3, place("Huando", "Tayacaja", "Huancavelica"): 3,
		place("A newer one", "Arequipa", "Arequipa"): 4, place("", "Arequipa", "Lima"): 0,
	} {
		if zone, _ := ZoneOf(where, model.Edition2026); zone != want {
			t.Errorf("%v is in zone %d, want %d", where, zone, want)
		}
	}
	if found := SearchAreas("huacllan, ancash", model.Edition2018); len(found) != 1 || found[0].Zone != 4 {
		t.Errorf("Huacllán in 2018: %+v", found)
	}
}

func TestSearchRanksExactNamesAndThenTheirStarts(t *testing.T) {
	for query, want := range map[string][]string{
		"Miraflores": {
			"Miraflores/Lima", "Miraflores/Arequipa", "Miraflores/Huamalíes", "Miraflores/Yauyos", "San Juan de Miraflores/Lima"},
		"SURQUILLO":          {"Surquillo/Lima"},
		"miraflores, yauyos": {"Miraflores/Yauyos"},
		"miraflores lima":    {"Miraflores/Lima", "Miraflores/Yauyos"},
		"  JAEN ":            {"Jaén/Jaén", "/Jaén"},
		"surco":              {"Surco/Huarochirí", "Santiago de Surco/Lima"},
		"brena":              {"Breña/Lima"},
		"Pucallpa":           {"Callería/Coronel Portillo"},
		"nazca":              {"Nasca/Nazca", "/Nazca"},
		"yanahuar":           {"Yanahuara/Arequipa"},
	} {
		var got []string
		for _, area := range SearchAreas(query, model.Edition2026) {
			got = append(got, area.District+"/"+area.Province)
		}
		if !slices.Equal(got[:min(len(got), len(want))], want) {
			t.Errorf("%q finds %s", query, strings.Join(got, ", "))
		}
	}
	for _, query := range []string{"", " , ", "xyz"} {
		if found := SearchAreas(query, model.Edition2026); found != nil {
			t.Errorf("%q finds %v", query, found)
		}
	}
}
