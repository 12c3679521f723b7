package classroom

import (
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/lesson"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// source is where an earthquake comes from: a record, or else the site's spectrum.
type source struct {
	Record *model.Record
	Site   model.Site
	Code   model.E030
}

var groundJob = job.Define("classroom.ground", func(from source, _ func(float64)) (lesson.Ground, error) {
	if from.Record != nil {
		return lesson.Recorded(from.Record)
	}
	return lesson.Synthetic(&model.Project{Site: from.Site, E030: from.Code})
})

// earthquake keeps the chosen ground motion up to date, and renders the choice.
func (v *view) earthquake(c *ui.Context) g.Node {
	p := v.app.Project()
	options := []ui.Option[string]{ui.Opt("", c.T("Sintético, del sitio", "Synthetic, for the site"))}
	for i, record := range p.Records {
		options = append(options, ui.Opt(strconv.Itoa(i+1), record.Name))
	}
	choice := app.Choice(v.app, recordParam, "classroom-record", c.T("Sismo", "Earthquake"), options...)
	from := source{Site: p.Site, Code: p.E030}
	choice.Hint = c.T("Simulado para el espectro elástico E.030 del proyecto base. Agregue sismos reales en Registros.",
		"Simulated for the base project's elastic E.030 spectrum. Add real ones under Records.")
	if number, err := strconv.Atoi(choice.Value); err == nil {
		from = source{Record: &p.Records[number-1]}
		choice.Hint = c.T("Su componente horizontal de mayor pico, con su escala.", "Its horizontal component of the higher peak, with its scale.")
		if from.Record.Synthetic {
			choice.Hint = c.T("Sintético. ", "Synthetic. ") + choice.Hint
		}
	}
	v.ground.Follow(v.app.Jobs, groundJob, from)
	return ui.Select(c, choice)
}

// shaken renders what needs the chosen ground motion.
func (v *view) shaken(c *ui.Context, render func(lesson.Ground) g.Node) g.Node {
	return resultOf(c, "classroom-ground", &v.ground, render)
}
