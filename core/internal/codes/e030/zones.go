package e030

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/deriva-sismo/deriva/core/model"
)

//go:embed zones.txt
var zoneList string

// Area is an entry of the zoning list: a district, a whole province, or what is
// left of a province once its districts of another zone are taken out.
type Area struct {
	model.Location
	Zone int
	// Except lists the districts of the province that lie in another zone.
	Except []string
	// Districts is how many districts are left beside those; zero for the other entries.
	Districts int
	// Aliases are a district's other spellings, and the town that it is known by.
	Aliases []string
}

// province is a line of the list. Its districts are read when they are asked for.
type province struct {
	model.Location
	key string
	// groups alternate a zone and its districts: one pair, or two in a divided province.
	groups []string
}

func provinceKey(place model.Location) string {
	return fold(place.Department) + ";" + fold(place.Province)
}

var provinces2026 = sync.OnceValue(func() (provinces []province) {
	for line := range strings.Lines(zoneList) {
		if !strings.HasPrefix(line, "#") {
			fields := strings.Split(strings.TrimSpace(line), ";")
			place := model.Location{Department: fields[0], Province: fields[1]}
			provinces = append(provinces, province{place, provinceKey(place), fields[2:]})
		}
	}
	return provinces
})

// provinces2018 differs in three districts of Aija, which were in zone 4.
var provinces2018 = sync.OnceValue(func() []province {
	provinces := slices.Clone(provinces2026())
	aija := slices.IndexFunc(provinces, func(p province) bool { return p.Province == "Aija" })
	provinces[aija].groups = []string{"3", "Aija,Coris", "4", "Huacllán,La Merced,Succha"}
	return provinces
})

func (e edition) provinces() []province { return by(e, provinces2018, provinces2026)() }

// areas returns the province's own entry, and then its districts.
func (p *province) areas() []Area {
	areas := []Area{{Location: p.Location}}
	for group := range slices.Chunk(p.groups, 2) {
		zone, _ := strconv.Atoi(group[0]) // the list is embedded, and a test reads all of it
		if areas[0].Zone == 0 {
			areas[0].Zone = zone
		} else {
			areas[0].Districts = len(areas) - 1
		}
		for district := range strings.SplitSeq(group[1], ",") {
			names := strings.Split(district, "=")
			area := Area{Location: p.Location, Zone: zone, Aliases: names[1:]}
			area.District = names[0]
			areas = append(areas, area)
			if zone != areas[0].Zone {
				areas[0].Except = append(areas[0].Except, area.District)
			}
		}
	}
	return areas
}

// zoning is what the list says of a place. It is all zero for an unknown province.
type zoning struct {
	zone int
	// lowest and highest are the zones of the place's province.
	lowest, highest int
	// unlisted marks a district that the list does not name.
	unlisted bool
	// except lists the districts that a place with no district leaves out.
	except []string
}

// The annex prints Huando under Tayacaja, and INEI has it in the province of Huancavelica.
const huandoInAnnex, huandoInINEI = "huancavelica;tayacaja", "huancavelica;huancavelica"

// zoningOf looks a place up, ignoring case and accents.
func (e edition) zoningOf(place model.Location) zoning {
	if place.Province == "" {
		return zoning{}
	}
	key, district := provinceKey(place), fold(place.District)
	if key == huandoInAnnex && district == "huando" {
		key = huandoInINEI
	}
	provinces := e.provinces()
	at := slices.IndexFunc(provinces, func(p province) bool { return p.key == key })
	if at < 0 {
		return zoning{}
	}
	areas := provinces[at].areas()
	main, other := areas[0].Zone, areas[len(areas)-1].Zone
	z := zoning{zone: main, lowest: min(main, other), highest: max(main, other)}
	if district == "" {
		z.except = areas[0].Except
		return z
	}
	isNamed := func(name string) bool { return fold(name) == district }
	for _, area := range areas {
		if isNamed(area.District) || slices.ContainsFunc(area.Aliases, isNamed) {
			z.zone = area.Zone
			return z
		}
	}
	z.zone, z.unlisted = z.highest, true
	return z
}

// ZoneOf looks a place up, ignoring case and accents. A district that the list
// does not name, such as a newer one, takes the highest zone of its province.
func ZoneOf(place model.Location, year model.Edition) (zone int, found bool) {
	zone = edition(year).zoningOf(place).zone
	return zone, zone != 0
}

var unaccented = strings.NewReplacer("á", "a", "é", "e", "í", "i", "ó", "o", "ú", "u", "ü", "u", "ñ", "n",
	"\u0301", "", "\u0303", "", "\u0308", "", ",", " ", ".", " ", "-", " ", "/", " ", "(", " ", ")", " ")

// fold leaves a name's words in lower case, without accents and one space apart.
func fold(name string) string {
	return strings.Join(strings.Fields(unaccented.Replace(strings.ToLower(name))), " ")
}
