package zonemap

import (
	"cmp"
	_ "embed"
	"strconv"
	"strings"
	"sync"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

//go:embed map.txt
var source string

// The map's size in cells, and its zones.
const (
	columns, rows = 128, 184
	zones         = 4
)

// atlas is the map, in cells from its north-west corner.
type atlas struct {
	// runs are each zone's stretches of a row.
	runs [zones][]canvas.Rect
	// places has, for each province, a point in each of its zones.
	places map[string]map[int]canvas.Point
}

var decoded = sync.OnceValue(func() *atlas {
	a, row := &atlas{places: map[string]map[int]canvas.Point{}}, 0
	for line := range strings.Lines(source) {
		switch line = strings.TrimSpace(line); {
		case strings.HasPrefix(line, "#"):
		case strings.Contains(line, ";"):
			a.addPlace(strings.Split(line, ";"))
		default:
			a.addRow(row, line)
			row++
		}
	}
	return a
})

func number(text string) int {
	n, _ := strconv.Atoi(text) // the map is embedded, and a test reads all of it
	return n
}

func (a *atlas) addPlace(fields []string) {
	province := fields[0]
	if a.places[province] == nil {
		a.places[province] = map[int]canvas.Point{}
	}
	a.places[province][number(fields[1])] = canvas.Pt(float64(number(fields[2]))+0.5, float64(number(fields[3]))+0.5)
}

func (a *atlas) addRow(row int, line string) {
	for column := 0; line != ""; {
		end := strings.IndexAny(line, ".abcd")
		count := number(line[:end])
		if zone := strings.IndexByte("abcd", line[end]); zone >= 0 {
			a.runs[zone] = append(a.runs[zone], canvas.Box(float64(column), float64(row), float64(count), 1))
		}
		column, line = column+count, line[end+1:]
	}
}

// Map is the zones, for one reader and one site.
type Map struct {
	locale i18n.Locale
	site   model.Site
	// at is the site's cell, if isPlaced.
	at       canvas.Point
	isPlaced bool
}

// Of returns the map of a site, which is marked if it names a province.
func Of(l i18n.Locale, site model.Site, edition model.Edition) Map {
	m := Map{locale: l, site: site}
	zone, isListed := study.ZoneOf(site.Location, edition)
	if !isListed {
		return m
	}
	for _, area := range study.SearchAreas(site.Location.Province+", "+site.Location.Department, edition) {
		if area.District != "" {
			continue
		}
		points := decoded().places[area.Province]
		if m.at, m.isPlaced = points[zone]; !m.isPlaced {
			m.at, m.isPlaced = points[area.Zone] // three districts of Aija, under 2018
		}
		break
	}
	return m
}

// Title is the figure's.
func (m Map) Title() string {
	return m.locale.Tf("Zonas sísmicas del Perú; el proyecto usa la zona %d", "Peru's seismic zones; the project uses zone %d", m.site.Zone)
}

// Note says how far the map can be trusted, and credits its data.
func (m Map) Note() string {
	l := m.locale
	mark := l.T("El proyecto no indica su distrito, así que no está marcado.", "The project names no district, so it is not marked.")
	if m.isPlaced {
		mark = l.T("La marca señala la provincia.", "The mark shows the province.")
	}
	return mark + l.T(" Es un esquema, no un mapa oficial de zonas ni de fronteras: rige la lista de distritos del Anexo II de la E.030. Coordenadas: INEI, según la compilación jmcastagnetto/ubigeo-peru-aumentado.",
		" This is a schematic, not an official map of zones or borders: the list of districts in Annex II of E.030 governs. Coordinates: INEI, as compiled in jmcastagnetto/ubigeo-peru-aumentado.")
}

// Draw paints the map, with its legend over the ocean.
func (m Map) Draw(p *canvas.Picture) {
	area := p.Bounds().Inset(6)
	cell := min(area.W/columns, area.H/rows)
	corner := area.Centre().Sub(canvas.Pt(columns, rows).Scale(cell / 2))
	for i, runs := range decoded().runs {
		var path canvas.Path
		for _, run := range runs {
			path.Rect(canvas.Box(corner.X+run.X*cell, corner.Y+run.Y*cell, run.W*cell, cell), 0)
		}
		fill := canvas.Filled(canvas.Accent.Faded([zones]float64{0.14, 0.34, 0.6, 0.92}[i]))
		p.Path(&path, fill)

		key := canvas.Pt(max(area.X, corner.X-64), corner.Y+rows*cell-10-18*float64(i))
		p.Rect(canvas.Box(key.X, key.Y-6, 16, 12), fill)
		name := m.locale.Tf("Zona %d: Z = %s", "Zone %d: Z = %s", i+1, [zones]string{"0.10", "0.25", "0.35", "0.45"}[i])
		p.Text(key.Add(canvas.Pt(22, 0)), name, canvas.Font{Bold: i+1 == m.site.Zone})
	}
	if m.isPlaced {
		at, place := corner.Add(m.at.Scale(cell)), m.site.Location
		p.Circle(at, 5, canvas.Style{Fill: canvas.Surface, Stroke: canvas.Ink, Width: 2.5})
		font, offset := canvas.Font{Bold: true, Halo: true}, 10.0
		if m.at.X > 0.7*columns {
			font.Align, offset = canvas.End, -offset
		}
		p.Text(at.Add(canvas.Pt(offset, 0)), p.Shorten(cmp.Or(place.District, place.Province), font, area.W/2), font)
	}
}
