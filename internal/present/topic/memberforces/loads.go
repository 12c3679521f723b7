package memberforces

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Curves returns a component along a span: one curve, or its least and its greatest.
func (ld Load) Curves(s *forces.Span, component forces.Component) [][]float64 {
	least, greatest := make([]float64, len(s.At)), make([]float64, len(s.At))
	loading := ld.On(s).Loading
	for i := range s.At {
		least[i], greatest[i] = loading.Range(&s.Effects[component][i])
	}
	if len(loading) == 1 {
		return [][]float64{greatest}
	}
	return [][]float64{least, greatest}
}

// The keys of the envelope, of a combination before its number, and of an earthquake before its direction.
const (
	EnvelopeKey    = "envelope"
	combinationKey = "u"
	quakeKey       = "quake-"
	pushKey        = "push-"
)

// Values of the page's address.
const (
	EveryLoadKey    = "all"
	OverstrengthKey = "overstrength"
	StaticKey       = "static"
	OnKey           = "1"
)

// Load is a case, a combination or an envelope that the user can choose.
type Load struct {
	// Short is a name that fits under a bar.
	Key, Name, Short string
	forces.Loading
	// supported stands in for this load on supported beams, where they go without the vertical earthquake.
	supported *Load
	// IsMagnitude marks an earthquake whose least value is minus its greatest.
	IsMagnitude bool
	// IsMinor marks those that a short list leaves out.
	IsMinor bool
}

// On returns the load as a span takes it.
func (ld Load) On(s *forces.Span) Load {
	if s.Supported && ld.supported != nil {
		return *ld.supported
	}
	return ld
}

// Marked adds a remark to the name of a load that has a spectral earthquake.
func (ld Load) Marked(remark string) Load {
	isSpectral := func(c forces.Combination) bool {
		return c.Seismic != 0 && c.Earthquake == forces.SpectralX.Along(c.Earthquake.Direction())
	}
	if slices.ContainsFunc(ld.Loading, isSpectral) {
		ld.Name += " (" + remark + ")"
	}
	if ld.supported != nil {
		ld.supported = new(ld.supported.Marked(remark))
	}
	return ld
}

// LoadsOf lists the envelope, the cases and then the combinations. The vertical earthquake
// acts where the design has it, unless it is asked for on every member.
func LoadsOf(l i18n.Locale, rules forces.Rules, isStatic, verticalOnAll bool) []Load {
	combinations, earthquake := rules.Spectral, forces.SpectralX
	if isStatic {
		combinations, earthquake = rules.Static, forces.StaticX
	}
	withVertical := rules.Vertical.Dead != 0 && (verticalOnAll || !rules.WithoutVertical)
	complete := func(ld Load) Load {
		if !withVertical {
			return ld
		}
		with := ld
		if with.Loading = ld.WithVertical(rules.Vertical); !verticalOnAll {
			with.supported = &ld
		}
		if len(ld.Loading) == 1 && ld.Loading[0].Seismic != 0 {
			with.Name += l.T(" ± SV", " ± EV")
		}
		return with
	}
	list := []Load{
		complete(Load{Key: EnvelopeKey, Name: l.T("Envolvente", "Envelope"), Short: "Env.", Loading: combinations}),
		{Key: "dead", Name: l.T("Carga muerta CM", "Dead load D"), Short: l.T("CM", "D"), Loading: forces.Only(forces.Dead)},
		{Key: "live", Name: l.T("Carga viva CV", "Live load L"), Short: l.T("CV", "L"), Loading: forces.Only(forces.Live)},
	}
	for _, d := range model.Directions {
		list = append(list, Load{Key: quakeKey + d.String(), Name: l.Tf("Sismo de diseño S%s (±)", "Design earthquake E%s (±)", d),
			Short: l.Tf("S%s", "E%s", d), Loading: forces.Only(earthquake.Along(d)), IsMagnitude: true})
	}
	if withVertical {
		list = append(list, verticalLoad(l, rules.Vertical, verticalOnAll))
	}
	for _, d := range model.Directions {
		list = append(list, Load{Key: pushKey + d.String(), Name: l.Tf("Estático puro hacia +%s", "Plain static towards +%s", d),
			Loading: forces.Only(forces.PushX.Along(d)), IsMinor: true})
	}
	for i, combination := range combinations {
		name, number := combinationName(l, combination, earthquake), strconv.Itoa(i+1)
		list = append(list, complete(Load{Key: combinationKey + number, Name: name, Short: "U" + number, Loading: forces.Loading{combination}, IsMinor: true}))
	}
	if rules.Overstrength[model.X] != 0 {
		list = append(list, Load{Key: OverstrengthKey, Name: l.T("Envolvente con Ω0", "Envelope with Ω0"), Loading: combinations.WithOverstrength(rules.Overstrength), IsMinor: true})
	}
	return list
}

// verticalLoad is the vertical earthquake alone, so that a combination can be added up by hand.
func verticalLoad(l i18n.Locale, vertical forces.Combination, onAll bool) Load {
	ld := Load{Key: "vertical", Name: l.T("Sismo vertical SV (±)", "Vertical earthquake EV (±)"), Short: l.T("SV", "EV"), IsMagnitude: true,
		Loading: forces.Loading{vertical, {Dead: -vertical.Dead, Live: -vertical.Live}}}
	if !onAll {
		none := ld
		none.Loading, ld.supported = make(forces.Loading, len(ld.Loading)), &none
	}
	return ld
}

// mainLoads lists the envelope, the gravity loads and the spectral earthquakes.
func mainLoads(l i18n.Locale, rules forces.Rules) []Load {
	return slices.DeleteFunc(LoadsOf(l, rules, false, false), func(ld Load) bool { return ld.IsMinor })
}

// combinationsOf lists those that make up the envelope of [mainLoads].
func combinationsOf(l i18n.Locale, rules forces.Rules) []Load {
	return slices.DeleteFunc(LoadsOf(l, rules, false, false), func(ld Load) bool { return !ld.isCombination() })
}

func combinationName(l i18n.Locale, c forces.Combination, alongX forces.Case) string {
	var name string
	add := func(factor float64, symbol string) {
		if size := math.Round(math.Abs(factor)*1000) / 1000; size != 1 {
			symbol = i18n.Plain(size) + " " + symbol
		}
		if factor > 0 {
			name += " + " + symbol
		} else if factor < 0 {
			name += " − " + symbol
		}
	}
	add(c.Dead, l.T("CM", "D"))
	add(c.Live, l.T("CV", "L"))
	if c.Seismic != 0 {
		add(c.Seismic, l.Tf("S%s", "E%s", model.Direction(c.Earthquake-alongX)))
	}
	return strings.TrimPrefix(name, " + ")
}
