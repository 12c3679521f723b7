package classroom

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/lesson"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var sideParams = [2]app.Param{"classroom.left", "classroom.right"}

var shakeJob = job.Define("classroom.shake", func(t lesson.Trial, _ func(float64)) (*lesson.Shaking, error) {
	return workerSession.Shake(t)
})

// variant is the base project, one of its scenarios, or a change that any building lends itself to.
type variant struct {
	key, name string
	change    model.Scenario
}

// side is one of the two buildings.
type side struct {
	variant
	// project is base with the variant's change, and nil if the problems are fatal.
	base, project *model.Project
	problems      model.Problems
	run           job.Live[lesson.Trial, *lesson.Shaking]
}

// variantsOf lists the base first, and then the one to show beside it at the start.
func variantsOf(c *ui.Context, p *model.Project) []variant {
	variants := []variant{{key: "base", name: c.T("Proyecto base", "Base project")}}
	for _, scenario := range p.Scenarios {
		variants = append(variants, variant{"s:" + scenario.Name, scenario.Name, scenario})
	}
	if !p.IsStoreyModel() && p.Stiffness.IsGross() {
		variants = append(variants, variant{"cracked", c.T("Agrietado (ACI 318)", "Cracked (ACI 318)"), model.Scenario{Stiffness: &model.Stiffness{Set: model.ACI318}}})
	}
	first, end := study.StoreysAboveGround(p)
	for _, storeys := range []struct {
		key   string
		count int
	}{{"taller", (3*(end-first) + 1) / 2}, {"lower", (end - first) / 2}} {
		if storeys.count > 1 && end-first > 1 {
			variants = append(variants, variant{storeys.key, c.Tf("Con %d pisos", "With %d storeys", storeys.count), model.Scenario{Storeys: storeys.count}})
		}
	}
	return variants
}

func (v *view) pair(c *ui.Context) demo {
	base := v.app.Project()
	variants := variantsOf(c, base)
	var options []ui.Option[string]
	for _, one := range variants {
		options = append(options, ui.Opt(one.key, one.name))
	}
	var choices g.Group
	for i, label := range [2]string{c.T("Primero", "First"), c.T("Segundo", "Second")} {
		choice := app.Choice(v.app, sideParams[i], "classroom-"+sideNames[i], label, options...)
		chosen := slices.IndexFunc(variants, func(one variant) bool { return one.key == v.app.Param(sideParams[i]) })
		if chosen < 0 {
			chosen = min(i, len(variants)-1)
		}
		v.sides[i].choose(base, variants[chosen])
		choice.Value = variants[chosen].key
		choices = append(choices, ui.Select(c, choice))
	}
	direction, directionInput := v.direction(c)
	inputs := g.Group{
		ui.Group(c.T("Edificios", "Buildings"), choices, ui.Muted(c.T("Los escenarios que cree en Comparar aparecen aquí.", "The scenarios that you make under Compare are listed here."))),
		ui.Group(c.T("Excitación", "Excitation"), v.earthquake(c), directionInput),
	}
	stage := v.shaken(c, func(ground lesson.Ground) g.Node {
		for i := range v.sides {
			s := &v.sides[i]
			if s.project == nil {
				return c.Problems("classroom-problems", s.problems)
			}
			s.run.Follow(v.app.Jobs, shakeJob, lesson.Trial{Project: s.project, Ground: ground, Direction: direction})
		}
		return resultOf(c, "classroom-first", &v.sides[0].run, func(*lesson.Shaking) g.Node {
			return resultOf(c, "classroom-second", &v.sides[1].run, func(*lesson.Shaking) g.Node { return v.pairStage(c) })
		})
	})
	return demo{stage: stage, inputs: inputs, purpose: c.T(
		"Dos variantes del edificio bajo un mismo sismo, con los desplazamientos ampliados por igual.",
		"Two variants of the building under one earthquake, with their displacements magnified alike.")}
}

var sideNames = [2]string{"left", "right"}

func (s *side) choose(base *model.Project, chosen variant) {
	if s.base != base || s.key != chosen.key {
		if s.project, s.problems = study.Apply(base, chosen.change); s.project != nil {
			s.project = app.WithoutSamples(s.project)
		}
	}
	s.base, s.variant = base, chosen
}

func (v *view) pairStage(c *ui.Context) g.Node {
	first, second := &v.sides[0].run, &v.sides[1].run
	reach := max(first.Value.Displacement, second.Value.Displacement)
	roofs := chart.Chart{ID: "classroom-roof", Title: c.T("Desplazamiento del techo", "Roof displacement"), Y: chart.Axis{Label: "u", Dim: model.Size}}
	drifts := chart.Chart{ID: "classroom-drifts", Title: c.T("Deriva máxima", "Largest drift"), Height: chartHeight, X: chart.Axis{Label: c.T("Deriva elástica", "Elastic drift"), Dim: model.Drift}}
	var buildings g.Group
	for i := range v.sides {
		s, id := &v.sides[i], "classroom-"+sideNames[i]
		run, project := s.run.Value, s.run.For.Project
		roofs.Series = append(roofs.Series, chart.Series{Name: s.name, Y: run.Roof, Step: run.Dt, Color: canvas.Series(i), Width: 1.4})
		drifts.Series = append(drifts.Series, chart.Series{Name: s.name, X: run.Drifts, Color: canvas.Series(i), Mark: chart.LineDots})
		for _, storey := range project.Storeys[min(len(drifts.Storeys), len(project.Storeys)):] {
			drifts.Storeys = append(drifts.Storeys, storey.Name)
		}
		buildings = append(buildings, ui.Card("",
			c.Scene(scene.Scene{ID: id + "-scene", Title: s.name, Project: project, Beside: v.sides[1-i].run.For.Project, Plain: true,
				Motion: &scene.Motion{Origin: run.Origin, Steps: len(run.Frames), Interval: run.Dt, Clock: &v.clock, Reach: reach,
					At: func(step int) study.Shape { return run.Frames[step] }}}),
			ui.Stats(table.Stat{ID: id + "-period", Label: "T", Value: c.Qty(run.Period, model.Time)},
				table.Stat{ID: id + "-roof", Label: c.T("Techo", "Roof"), Value: c.Qty(run.Roof.Peak(), model.Size)},
				table.Stat{ID: id + "-drift", Label: c.T("Deriva", "Drift"), Value: c.Num(slices.Max(run.Drifts), model.Drift)},
				table.Stat{ID: id + "-shear", Label: c.T("Cortante", "Shear"), Value: c.Qty(run.BaseShear, model.Force)})))
	}
	return g.Group{
		h.Div(h.Class("tiles classroom-pair"), buildings),
		v.player(c, "pair", second.For.Ground.Duration(), peakTime(second.Value.Roof, second.Value.Dt)),
		ui.Tiles(v.history(c, roofs), c.Chart(drifts)),
		ui.Muted(c.T("Máximos elásticos (sin R), con 5 % de amortiguamiento y las masas centradas: no son la verificación de la norma. "+
			"El sismo es el mismo para ambos, así que un escenario que solo cambia el sitio, la norma o el espectro se mueve igual.",
			"Elastic peaks (no R), with 5 % damping and the masses centred: they are not the code's check. "+
				"The earthquake is the same for both, so a scenario that changes only the site, the code or the spectrum moves alike.")),
	}
}
