package memberforces

import (
	"math"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Comparison sets the forces of chosen members side by side.
type Comparison struct {
	i18n.Locale
	// Project has the chosen members, and says how they are compared.
	Project *model.Project
	// Measured has one scenario or more. Differences are taken from the first.
	Measured []*Measured
}

// Methods lists them in the order of a table's columns.
var Methods = []model.ForceMethod{model.StaticMethod, "", model.HistoryMethod, model.ReducedHistoryMethod}

// MethodName names one.
func MethodName(l i18n.Locale, method model.ForceMethod) string {
	switch method {
	case model.StaticMethod:
		return l.T("Estático", "Static")
	case model.HistoryMethod:
		return l.T("Tiempo-historia", "Time history")
	case model.ReducedHistoryMethod:
		return l.T("Tiempo-historia ÷ R", "Time history ÷ R")
	}
	return l.T("Modal espectral", "Modal spectral")
}

// IsHistory reports whether a method needs records.
func IsHistory(method model.ForceMethod) bool {
	return method == model.HistoryMethod || method == model.ReducedHistoryMethod
}

// variant is a column of the comparison: one method in one scenario.
type variant struct {
	name string
	*Measured
	method model.ForceMethod
	loads  []Load
	// differs says that its difference from the reference follows it.
	differs bool
}

func (c Comparison) variantOf(m *Measured, method model.ForceMethod) variant {
	return variant{Measured: m, method: method, loads: ComparedLoads(c.Locale, m.Rules, method == model.StaticMethod)}
}

// variants returns the columns, and the one that differences are taken from.
func (c Comparison) variants() (list []variant, reference variant) {
	if choice := c.Project.ForceComparison; choice.Columns == model.ByScenario {
		for i, m := range c.Measured {
			v := c.variantOf(m, choice.Method)
			v.name, v.differs = comparison.Name(c.Locale, m.Scenario), i > 0
			list = append(list, v)
		}
		return list, list[0]
	}
	m := c.Measured[0]
	for _, method := range Methods {
		if IsHistory(method) && (!m.History || len(m.NoHistory) > 0) {
			continue
		}
		v := c.variantOf(m, method)
		// The elastic history is R times the others by design, so its difference would say nothing.
		v.name, v.differs = MethodName(c.Locale, method), method != "" && method != model.HistoryMethod
		list = append(list, v)
	}
	return list, c.variantOf(m, "")
}

// ComparedLoads lists the loads that members are compared under. The first is the greater of the two earthquakes.
// A combination takes the vertical earthquake in the sense of its horizontal one, and so has one value.
func ComparedLoads(l i18n.Locale, rules forces.Rules, isStatic bool) []Load {
	either := Load{Name: l.T("Sismo, el mayor de SX y SY", "Earthquake, the greater of EX and EY"), Short: l.T("S", "E"), IsMagnitude: true}
	list := slices.DeleteFunc(LoadsOf(l, rules, isStatic, false), func(ld Load) bool {
		return strings.HasPrefix(ld.Key, pushKey) || ld.Key == OverstrengthKey
	})
	for i := range list {
		ld := &list[i]
		if strings.HasPrefix(ld.Key, quakeKey) {
			either.Loading = append(either.Loading, ld.Loading...)
		}
		if ld.isCombination() && ld.Loading[0].Seismic < 0 {
			ld.Name = strings.Replace(ld.Name, "±", "−", 1)
		} else if ld.isCombination() {
			ld.Name = strings.Replace(ld.Name, "±", "+", 1)
		}
	}
	return slices.Insert(list, 0, either)
}

func (ld Load) isCombination() bool { return strings.HasPrefix(ld.Key, combinationKey) }

// isDirectional reports whether a load has the earthquake along one direction alone.
func (ld Load) isDirectional() bool {
	return strings.HasPrefix(ld.Key, quakeKey) || ld.isCombination() && ld.Loading[0].Seismic != 0
}

// at returns a load's one value in a section: the larger in size, if it has a range.
func (ld Load) at(e *forces.Effects) float64 {
	least, greatest := ld.Range(e)
	isLeast := -least > greatest && !ld.IsMagnitude
	if ld.isCombination() {
		isLeast = ld.Loading[0].Seismic < 0
	}
	if isLeast {
		return least
	}
	return greatest
}

// item is a line of the comparison: a member under a load.
type item struct {
	// name heads its rows, and short stands under its bars.
	name, short string
	member      model.ChosenMember
	load        Load
}

// value returns an item's force, or NaN where the variant has no such member or load.
func (c Comparison) value(v variant, it item, component forces.Component) float64 {
	// Under another standard, the combination with the same number is another one.
	i := slices.IndexFunc(v.loads, func(ld Load) bool { return ld.Name == it.load.Name })
	spans := v.spansOf(it.member, v.method)
	if i < 0 || len(spans) == 0 || IsHistory(v.method) && it.load.isDirectional() {
		return math.NaN()
	}
	var values []float64
	for j := range spans {
		for station := range spans[j].At {
			values = append(values, v.loads[i].On(&spans[j]).at(&spans[j].Effects[component][station]))
		}
	}
	value := slices.MaxFunc(values, func(a, b float64) int { return int(math.Round(1e6 * (math.Abs(a) - math.Abs(b)))) })
	switch c.Project.ForceComparison.Station {
	case model.From:
		value = values[0]
	case model.To:
		value = values[len(values)-1]
	}
	return value
}

// change is the difference in size from the reference. One of under 5 N, which is shown as zero, has none.
func change(value, reference float64) float64 {
	const negligible = 0.005
	if math.Abs(reference) < negligible {
		return math.NaN()
	}
	return study.Difference(math.Abs(value), math.Abs(reference))
}

// Loads lists those of every scenario, since each standard has its own combinations.
func (c Comparison) Loads() (loads []Load) {
	for _, m := range c.Measured {
		for _, ld := range ComparedLoads(c.Locale, m.Rules, false) {
			if !slices.ContainsFunc(loads, func(other Load) bool { return other.Name == ld.Name }) {
				loads = append(loads, ld)
			}
		}
	}
	return loads
}

// Load returns the chosen one, or else the greater earthquake.
func (c Comparison) Load() Load {
	loads := c.Loads()
	return loads[max(0, slices.IndexFunc(loads, func(ld Load) bool { return ld.Key == c.Project.ForceComparison.Load }))]
}

// ChosenName names a chosen member within its storey, in a project that has it or in one that does not.
func ChosenName(l i18n.Locale, p *model.Project, m model.ChosenMember) string {
	if storey, index, found := p.Find(m); found {
		return Name(l, p, storey, m.Part, index)
	}
	return wording.Capitalise(wording.Member(l, p, model.Place{Storey: m.Storey, Part: m.Part, At: m.At}))
}

// ChosenTitle is [ChosenName] with the storey.
func ChosenTitle(l i18n.Locale, p *model.Project, m model.ChosenMember) string {
	return ChosenName(l, p, m) + ", " + wording.Storey(l, m.Storey)
}

// group is the items of one table.
type group struct {
	subject, heading string
	items            []item
}

func (c Comparison) groups() (groups []group) {
	p, load := c.Project, c.Load()
	switch p.ForceComparison.Rows {
	case model.ByLoad:
		for _, member := range p.Chosen {
			groups = append(groups, c.byLoad(member))
		}
	case model.ByStorey:
		for i, member := range p.Chosen {
			if !slices.ContainsFunc(p.Chosen[:i], func(other model.ChosenMember) bool { return isInLine(other, member) }) {
				groups = append(groups, c.byStorey(member, load))
			}
		}
	default:
		all := group{subject: load.Name, heading: c.T("Elemento", "Member")}
		for _, member := range p.Chosen {
			name := ChosenTitle(c.Locale, p, member)
			_, short, _ := strings.Cut(ChosenName(c.Locale, p, member), " ")
			all.items = append(all.items, item{name, short + " (" + member.Storey + ")", member, load})
		}
		groups = append(groups, all)
	}
	return groups
}

// byLoad lists the cases, the combinations and then the envelope.
func (c Comparison) byLoad(member model.ChosenMember) group {
	g, loads := group{subject: ChosenTitle(c.Locale, c.Project, member), heading: c.T("Carga", "Load")}, c.Loads()
	spans := c.Measured[0].spansOf(member, "")
	isSupported := len(spans) > 0 && !slices.ContainsFunc(spans, func(s forces.Span) bool { return !s.Supported })
	for _, ld := range slices.Concat(loads[2:], loads[:2]) {
		name := ld.Name
		if isSupported && ld.supported != nil {
			name = ld.supported.Name
		}
		if ld.isCombination() {
			name = ld.Short + ": " + name
		}
		if ld.Key != "" || c.Measured[0].History {
			g.items = append(g.items, item{name, ld.Short, member, ld})
		}
	}
	return g
}

// byStorey lists the storeys of every scenario, top first.
func (c Comparison) byStorey(member model.ChosenMember, load Load) group {
	g := group{subject: ChosenName(c.Locale, c.Project, member) + " · " + load.Name, heading: c.T("Piso", "Storey")}
	storeys := slices.Clone(slices.MaxFunc(c.Measured, func(a, b *Measured) int { return len(a.Storeys) - len(b.Storeys) }).Storeys)
	for _, member.Storey = range slices.Backward(storeys) {
		if slices.ContainsFunc(c.Measured, func(m *Measured) bool { return m.spansOf(member, "") != nil }) {
			g.items = append(g.items, item{member.Storey, member.Storey, member, load})
		}
	}
	return g
}

// Components lists a member's forces in the order of the tables.
var Components = []forces.Component{forces.Axial, forces.ShearH, forces.ShearB, forces.Torsion, forces.MomentH, forces.MomentB}

// componentsOf returns the chosen force, or else those that a kind of member is designed for.
func (c Comparison) componentsOf(part model.Part) []forces.Component {
	if chosen := slices.Index(Symbols[:], c.Project.ForceComparison.Force); chosen >= 0 {
		return []forces.Component{forces.Component(chosen)}
	}
	switch part {
	case model.PartBeam:
		return []forces.Component{forces.ShearH, forces.MomentB}
	case model.PartWall:
		return []forces.Component{forces.Axial, forces.ShearH, forces.MomentB}
	case model.PartBrace:
		return []forces.Component{forces.Axial}
	}
	return []forces.Component{forces.Axial, forces.ShearH, forces.ShearB, forces.MomentH, forces.MomentB}
}
