package pushover

import (
	"cmp"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Choices says in a line how a project is pushed.
func Choices(l i18n.Locale, p *model.Project) string {
	either := func(first bool, one, other string) string {
		if first {
			return one
		}
		return other
	}
	o := p.Pushover
	return strings.Join([]string{
		l.Tf("cargas según patrón %s", "%s loads", wording.Pattern(l, o.Pattern)),
		l.Tf("hasta %s de deriva", "up to %s drift", l.Qty(cmp.Or(o.Drift, model.PushoverDrift), model.Share)),
		either(o.OwnStiffness, l.T("rigidez del proyecto", "the project's stiffness"), l.T("rigidez efectiva", "effective stiffness")),
		either(o.NoGravity, l.T("sin gravedad", "no gravity"), either(o.NoPDelta, l.T("sin P-Δ", "no P-Δ"), l.T("con P-Δ", "with P-Δ"))),
		either(p.Foundation.IsFlexible() && !o.FixedBase, l.T("base flexible", "flexible base"), l.T("base empotrada", "fixed base")),
	}, ", ")
}

// AssumedTitle heads the list of a pushover's assumptions.
func AssumedTitle(l i18n.Locale) string {
	return l.T("Lo que se supuso y lo que no se verifica", "What was assumed, and what is not checked")
}

// HingeKey explains the hinges' states.
func HingeKey(l i18n.Locale) string {
	return l.T("IO: ocupación inmediata. LS: seguridad de vida. CP: prevención del colapso. Cada piso de una placa cuenta como una rótula, y se juzga por su deformación unitaria ε.",
		"IO: immediate occupancy. LS: life safety. CP: collapse prevention. Each storey of a wall counts as one hinge, and is judged by its strain ε.")
}

// Finding is a sentence of the verdict on a push.
type Finding struct {
	Tone tone.Tone
	Text string
}

// Findings says how a building fares in an earthquake, and then what qualifies that.
func Findings(l i18n.Locale, r *performance.Result, e *performance.Earthquake) []Finding {
	t := tone.Info
	if e.Level == performance.Collapse || e.Level == performance.Beyond && r.Failed() {
		t = tone.Fail
	} else if e.Level >= performance.NearCollapse {
		t = tone.Warn
	}
	notes := []Finding{{t, wording.Performance(l, r, e)}}
	if e.ShearFailures > 0 {
		notes = append(notes, Finding{tone.Fail, l.Tf("Elementos que fallan por cortante: %d. Deles más refuerzo de corte en Concreto, o más sección.",
			"Members that fail in shear: %d. Give them more shear steel under Concrete, or a larger section.", e.ShearFailures)})
	} else if r.Brittle {
		notes = append(notes, Finding{tone.Warn, l.T("Más allá de ese punto, la capacidad termina de forma frágil. ", "Past that point, the capacity has a brittle end. ") + wording.FirstShearFailure(l, r)})
	}
	if e.Level < performance.Beyond && r.Failed() && e.Target.Roof > r.Fit.Ultimate.Roof {
		notes = append(notes, Finding{tone.Fail, l.Tf("El desplazamiento objetivo de ASCE 41, %s, supera el último, %s.",
			"ASCE 41's target displacement, %s, passes the ultimate one, %s.", l.Qty(e.Target.Roof, model.Size), l.Qty(r.Fit.Ultimate.Roof, model.Size))})
	}
	if lost := r.Count(e.Step)[performance.PastCP]; lost > 0 && e.Level < performance.Collapse {
		notes = append(notes, Finding{tone.Warn, l.Tf("Rótulas que ya superan la prevención del colapso (CP) en ese punto: %d.", "Hinges already past collapse prevention (CP) at that point: %d.", lost)})
	}
	if r.Stop == performance.NoConvergence {
		notes = append(notes, Finding{tone.Warn, l.T("El análisis dejó de converger: la curva está incompleta. Pruebe con más pasos.", "The analysis stopped converging: the curve is incomplete. Try more steps.")})
	}
	return notes
}

// KeyFigures gives the key figures of a curve, and says how it ended.
func KeyFigures(l i18n.Locale, r *performance.Result) (stats []table.Stat, ending string) {
	point := func(p performance.Point) string {
		return l.Qty(p.Roof, model.Size) + " · " + l.Qty(p.Shear, model.Force)
	}
	last, atLeast := r.Steps[len(r.Steps)-1], ""
	ending = l.Tf("El análisis terminó a los %s (%s de la altura): %s.", "The analysis ended at %s (%s of the height): %s.",
		l.Qty(last.Roof, model.Size), l.Qty(last.Roof/r.Height, model.Share), wording.Stop(l, r.Stop))
	if !r.Failed() {
		atLeast = "≥ "
		ending += l.T(" El edificio aún no fallaba, así que la ductilidad y los rangos de Visión 2000 se quedan cortos: pida más deriva en Opciones.",
			" The building had not failed yet, so the ductility and Vision 2000's ranges fall short: ask for more drift under Options.")
	}
	ultimate := l.T("Último (80 % del máximo)", "Ultimate (80% of the peak)")
	if r.Brittle {
		ultimate = l.T("Último (falla por cortante)", "Ultimate (shear failure)")
		ending += l.T(" Estas cifras llegan solo hasta la primera falla por cortante.", " These figures go only as far as the first shear failure.")
	}
	return []table.Stat{
		{ID: "pushover-yield", Label: l.T("Fluencia", "Yield"), Value: point(r.Fit.Yield)},
		{ID: "pushover-peak", Label: l.T("Resistencia máxima", "Peak"), Value: point(r.Fit.Peak)},
		{ID: "pushover-ultimate", Label: ultimate, Value: atLeast + l.Qty(r.Fit.Ultimate.Roof, model.Size)},
		{ID: "pushover-ductility", Label: l.T("Ductilidad", "Ductility"), Value: atLeast + l.Num(r.Fit.Ductility, model.Plain)},
		{ID: "pushover-overstrength", Label: l.T("Sobrerresistencia", "Overstrength"), Value: l.Num(r.Overstrength, model.Plain)},
	}, ending
}

var (
	stateColors = [...]canvas.Color{performance.Yielded: canvas.Accent, performance.PastIO: scene.Passing, performance.PastLS: scene.Doubtful, performance.PastCP: scene.Failing}
	shearColor  = canvas.Series(3)
)

// HingeScene shows the building at a step of a push, with its hinges.
func HingeScene(l i18n.Locale, p *model.Project, result *performance.Result, step int) scene.Scene {
	s := scene.Scene{
		ID: "pushover-scene", Title: l.T("Rótulas", "Hinges"), Project: p, Height: 400,
		Color: func(m scene.Member) canvas.Color {
			if m.Part == model.PartWall {
				return canvas.Edge // a wall's usual colour is too like a hinge's
			}
			return canvas.Color{}
		},
		Motion: &scene.Motion{Origin: result.Origin, Steps: len(result.Steps), Step: step,
			At: func(step int) (shape study.Shape) {
				for _, movement := range result.Steps[step].Floors {
					shape = append(shape, movement)
				}
				return shape
			}},
		Markers: func(step int) (markers []scene.Marker) {
			add := func(spot performance.Spot, color canvas.Color) {
				markers = append(markers, scene.Marker{Member: scene.Member{Storey: spot.Storey, Part: spot.Place.Part, Index: spot.Place.Index}, At: spot.Along, Color: color})
			}
			for i := range result.Hinges {
				if state := result.Hinges[i].StateAt(step); state > performance.Elastic {
					add(result.Hinges[i].Spot, stateColors[state])
				}
			}
			for _, failure := range result.FailedInShear(step) {
				add(failure.Spot, shearColor)
			}
			return markers
		},
	}
	counts := result.Count(step)
	key := func(color canvas.Color, label string, count int) {
		s.Legend = append(s.Legend, scene.Key{Color: color, Label: label + " (" + l.Num(float64(count), model.Count) + ")"})
	}
	for state := performance.Yielded; state <= performance.PastCP; state++ {
		key(stateColors[state], wording.HingeState(l, state), counts[state])
	}
	key(shearColor, l.T("Cortante", "Shear"), len(result.FailedInShear(step)))
	return s
}
