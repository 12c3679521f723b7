package comparison

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/seismic"
)

const (
	listedModes = 6
	// searchedModes is how many of each building's are looked through for partners.
	searchedModes = 18
	// Two shapes are paired from leastMAC up, and are doubtful below clearMAC. Two halves of a coupled mode have 0.5.
	leastMAC, clearMAC = 0.4, 0.8
)

// sampled returns a mode's shape at fixed shares of the height above ground, so that buildings of any number of storeys can be
// set side by side. At each it has the centre of mass's movement, and the rotation times the floor's radius of gyration.
func sampled(r *study.Result, mode int) []float64 {
	const samples = 40
	floors, shape := r.Storeys, r.Modes[mode].Shape
	at := func(i int) (level float64, movement [3]float64) {
		if i < 0 {
			return floors[0].Level - floors[0].Height, movement
		}
		f := floors[i]
		centre := shape[i].At(f.CentreOfMass.Sub(r.Origin))
		return f.Level, [3]float64{centre[0], centre[1], shape[i][2] * math.Sqrt(f.PolarMass*model.Gravity/f.Weight)}
	}
	values, above := make([]float64, 0, 3*samples), 0
	for k := range samples {
		z := floors[len(floors)-1].Level * (float64(k) + 0.5) / samples
		for above < len(floors)-1 && floors[above].Level < z {
			above++
		}
		low, from := at(above - 1)
		high, to := at(above)
		for axis := range from {
			values = append(values, from[axis]+(to[axis]-from[axis])*(z-low)/(high-low))
		}
	}
	return values
}

// mac is the modal assurance criterion, (a·b)² / (a·a)(b·b): 1 for shapes that are the same, and 0 for orthogonal ones.
func mac(a, b []float64) float64 {
	product := floats.Dot(a, b)
	return product * product / (floats.Dot(a, a) * floats.Dot(b, b))
}

// partner is the mode of one building that looks like a mode of another. Without one, its mac is zero.
type partner struct {
	of, mode int
	mac      float64
}

// partners returns one for each of the reference's first modes. The most alike are paired first, and no mode twice.
func partners(reference, other *study.Result) []partner {
	shapes := func(r *study.Result) (list [][]float64) {
		for mode := range min(searchedModes, len(r.Modes)) {
			list = append(list, sampled(r, mode))
		}
		return list
	}
	ours, theirs := shapes(reference), shapes(other)
	var candidates []partner
	for i, a := range ours {
		for j, b := range theirs {
			if likeness := mac(a, b); likeness >= leastMAC {
				candidates = append(candidates, partner{i, j, likeness})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b partner) int { return cmp.Compare(b.mac, a.mac) })
	found, taken := make([]partner, len(ours)), make([]bool, len(theirs))
	for _, candidate := range candidates {
		if found[candidate.of].mac == 0 && !taken[candidate.mode] {
			found[candidate.of], taken[candidate.mode] = candidate, true
		}
	}
	return found
}

// PairedMode is a mode of the reference, as another scenario has it.
type PairedMode struct {
	// Reference and Number count from 1 in the reference and in the scenario.
	Reference int     `json:"reference"`
	Number    int     `json:"number"`
	Period    float64 `json:"period"`
	MAC       float64 `json:"mac"`
}

// PairedModes lists those of the reference's first modes that have a partner in a result.
func PairedModes(reference, r *study.Result) (modes []PairedMode) {
	for i, p := range partners(reference, r) {
		if i < listedModes && p.mac > 0 {
			modes = append(modes, PairedMode{i + 1, p.mode + 1, r.Modes[p.mode].Period, p.mac})
		}
	}
	return modes
}

// modeLabels says how each of the first modes moves, and which it is of those that move so.
func modeLabels(l i18n.Locale, r *study.Result) (labels []string) {
	seen := map[string]int{}
	for _, mode := range r.Modes[:min(listedModes, len(r.Modes))] {
		label := seismic.ModeKind(l, mode)
		if seen[label]++; seen[label] > 1 {
			label = l.Tf("%s (%d.º)", "%s (no. %d)", label, seen[label])
		}
		labels = append(labels, label)
	}
	return labels
}

// Modes pairs the entries' modes by their shape. It lists their numbers and periods, then how alike they are, then their shares of the mass.
func (c Comparison) Modes(l i18n.Locale) []table.Table {
	reference := c.Entries[max(0, c.Reference)].Result
	labels, paired := modeLabels(l, reference), map[*study.Result][]partner{}
	for _, e := range c.Entries {
		paired[e.Result] = partners(reference, e.Result)
	}
	of := func(id, title string, dim model.Dimension, value func(study.Mode, partner) float64) table.Table {
		var rows []row
		for i, label := range labels {
			rows = append(rows, row{label, dim, func(e Entry) float64 {
				if p := paired[e.Result][i]; p.mac > 0 {
					return value(e.Result.Modes[p.mode], p)
				}
				return math.NaN()
			}})
		}
		return c.table(l, "compare-"+id, l.Heading(title, dim), l.T("Forma", "Shape"), rows)
	}
	periods := c.numbered(l, paired,
		of("periods", l.T("Periodos, por forma de vibrar", "Periods, by shape"), model.Time, func(m study.Mode, _ partner) float64 { return m.Period }))
	c.Reference = -1 // a share of a tiny share says nothing
	return []table.Table{periods,
		of("mac", l.T("Semejanza de las formas (MAC)", "Likeness of the shapes (MAC)"), model.Plain, func(_ study.Mode, p partner) float64 { return p.mac }),
		of("mass-x", l.Tf("Masa participante en %s", "Participating mass along %s", model.X), model.Share, func(m study.Mode, _ partner) float64 { return m.Ratio.X }),
		of("mass-y", l.Tf("Masa participante en %s", "Participating mass along %s", model.Y), model.Share, func(m study.Mode, _ partner) float64 { return m.Ratio.Y }),
		of("mass-rz", l.T("Masa participante en giro", "Participating mass in twist"), model.Share, func(m study.Mode, _ partner) float64 { return m.Ratio.RZ })}
}

// numbered puts each entry's own number for the mode before its column.
func (c Comparison) numbered(l i18n.Locale, paired map[*study.Result][]partner, t table.Table) table.Table {
	var places []int
	t.Columns = slices.Clone(t.Columns)
	for i, place := 0, 1; i < len(c.Entries); i, place = i+1, place+2 {
		places, t.Columns = append(places, place), slices.Insert(t.Columns, place, table.Col(l.T("Modo", "Mode"), model.Count))
		if c.differs(i) {
			place++
		}
	}
	plain := t.Row
	t.Row = func(n int) []table.Cell {
		cells := plain(n)
		for i, e := range c.Entries {
			number := table.Qty(math.NaN(), model.Count)
			if p := paired[e.Result][n]; p.mac >= clearMAC {
				number = table.Num(float64(p.mode + 1))
			} else if p.mac > 0 {
				number = table.Num(float64(p.mode + 1)).Toned(tone.Warn)
			}
			cells = slices.Insert(cells, places[i], number)
		}
		return cells
	}
	return t
}

// ModesNote says how [Comparison.Modes] pairs them.
func (c Comparison) ModesNote(l i18n.Locale) string {
	return l.Tf("Cada fila es un modo de «%s», junto al modo de forma más parecida de cada escenario, que conserva su propio número. Se marca el número si el parecido es dudoso (MAC menor que %s); «—» indica que ningún modo se le parece.",
		"Each row is a mode of “%s”, beside the mode of each scenario that is most like it in shape, which keeps its own number. The number is marked if the likeness is doubtful (a MAC under %s); “—” means that no mode is like it.",
		Name(l, c.Entries[max(0, c.Reference)].Name), i18n.Plain(clearMAC))
}

// sharedMass words a main mode's rival, or is empty if it has none.
func sharedMass(l i18n.Locale, d model.Direction, mode study.MainMode) string {
	if mode.Rival == 0 {
		return ""
	}
	return l.Tf("En %s, el modo %d comparte la masa con el modo %d, de %s", "Along %s, mode %d shares the mass with mode %d, of %s",
		d, mode.Number, mode.Rival, l.Qty(mode.RivalPeriod, model.Time))
}

// CoupledModes warns of each entry whose period along a direction is one of two.
func (c Comparison) CoupledModes(l i18n.Locale) (warnings []string) {
	for _, e := range c.Entries {
		modes := e.Result.MainModes()
		for _, d := range model.Directions {
			if text := sharedMass(l, d, *modes.In(d)); text != "" {
				warnings = append(warnings, l.Tf("«%s»: %s. «Periodo %s» es el del modo con más masa.",
					"“%s”: %s. “Period %s” is that of the mode with more mass.", Name(l, e.Name), text, d))
			}
		}
	}
	return warnings
}

func modeNumber(l i18n.Locale, number int) string {
	return l.T("modo ", "mode ") + strconv.Itoa(number)
}
