package records

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/web/internal/stage"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (s *screen) filesTab() (content, inputs g.Node) {
	top := g.Group{
		ui.Heading(s.T("Registros sísmicos", "Earthquake records"),
			s.T("Del archivo descargado a la deriva: corrija, escale y corra el tiempo-historia. Nada sale de su equipo.",
				"From the downloaded file to the drift: process, scale and run the time history. Nothing leaves your machine."),
			s.pasteButton(), s.syntheticButton()),
		s.DropZone(s.fileInput()), s.failures(),
	}
	if len(s.project.Records) == 0 {
		return top, nil
	}
	r, list := s.record(), timehistory.ListTable(s.Locale, s.project, s.peakOf)
	list.Pick, list.Picked = s.setPosition(recordParam), func(i int) bool { return i == s.chosen() }
	return g.Group{
		top, s.Table(list), s.Problems("records-notes", r.Notes),
		g.Map(componentsOf(r), func(component int) g.Node {
			return s.Chart(chart.Chart{
				ID: "records-read-" + "xyz"[component:component+1], Title: timehistory.Label(s.Locale, r) + " · " + componentName(s.Locale, r, component),
				Height: 160, Zoom: true, ZoomGroup: "records-read", X: timeAxis(s.Locale), Y: accelerationAxis(s.Locale),
				Series: []chart.Series{{Y: timehistory.SeriesOf(r)[component], Step: r.Dt, Color: timehistory.ComponentColors[component], Width: 1}}})
		}),
	}, s.recordInputs(r)
}

// peakOf remembers each series' peak, since millions of samples are too many to go through at every rendering.
func (s *screen) peakOf(series model.Samples) float64 {
	peaks := stage.Keep[map[*float64]float64](s.Stage, "records-peaks-read")
	if *peaks == nil {
		*peaks = map[*float64]float64{}
	}
	if _, known := (*peaks)[&series[0]]; !known {
		(*peaks)[&series[0]] = series.Peak()
	}
	return (*peaks)[&series[0]]
}

func (s *screen) recordInputs(r *model.Record) g.Node {
	chosen := s.chosen()
	return g.Group{
		ui.Group(s.T("Registro elegido", "Chosen record"),
			s.Text(ui.Text{ID: "records-name", Label: s.T("Nombre", "Name"), Value: r.Name, Hint: r.Source, OnLeave: true,
				Set: func(name string) { s.editRecord(func(r *model.Record) { r.Name = name }) }}),
			s.includeBox(r),
			ui.Row(s.Button(ui.Button{ID: "records-delete", Label: s.T("Quitar", "Remove"), Icon: ui.IconDelete, Do: func() {
				s.app.Edit(func(p *model.Project) { p.Records = slices.Delete(p.Records, chosen, chosen+1) })
			}}), s.Button(ui.Button{ID: "records-delete-all", Label: s.T("Quitar todos", "Remove all"), Look: ui.Quiet, Do: func() {
				s.app.Edit(func(p *model.Project) { p.Records = nil })
			}}))),
		ui.Group(s.T("Componentes", "Components"),
			g.Map([]int{0, 1, records.Vertical}, func(axis int) g.Node { return s.axisSelect(r, axis) }),
			g.Iff(records.IsLone(r), s.partnerSelect),
			g.If(r.IsPair(), ui.Row(s.Button(ui.Button{ID: "records-split", Label: s.T("Separar el par", "Split the pair"), Do: s.split})))),
		ui.Group("", ui.Row(s.link("process", s.T("Corregir", "Process")), s.link("scale", s.T("Escalar", "Scale")))),
	}
}

func (s *screen) includeBox(r *model.Record) g.Node {
	return s.Checkbox(ui.Checkbox{ID: "records-include", Label: s.T("Incluir en el escalamiento y el tiempo-historia", "Include in the scaling and the time history"),
		Value: !r.Excluded, Set: func(on bool) { s.editRecord(func(r *model.Record) { r.Excluded = !on }) }})
}

// axisSelect chooses which of a record's series acts along an axis.
func (s *screen) axisSelect(r *model.Record, axis int) g.Node {
	labels := [...]string{s.T("En X del edificio", "Along the building's X"), s.T("En Y del edificio", "Along the building's Y"),
		s.T("Vertical (no se aplica al edificio)", "Vertical (not applied to the building)")}
	ch := ui.Choice[int]{ID: "records-axis-" + "xyz"[axis:axis+1], Label: labels[axis], Value: axis,
		Set: func(other int) { s.editRecord(func(r *model.Record) { records.Exchange(r, axis, other) }) }}
	for i, series := range timehistory.SeriesOf(r) {
		name := s.T("Ninguna", "None")
		if len(series) > 0 {
			name = strings.TrimSpace(r.Channels[i] + " (" + s.Qty(s.peakOf(series)/model.Gravity, model.InG) + ")")
		}
		ch.Options = append(ch.Options, ui.Opt(i, name))
	}
	return ui.Select(s.Context, ch)
}

func (s *screen) partnerSelect() g.Node {
	chosen := s.chosen()
	ch := ui.Choice[int]{ID: "records-partner", Label: s.T("Emparejar con", "Pair with"), Value: -1, Set: func(other int) {
		s.app.Edit(func(p *model.Project) {
			p.Records[chosen] = records.Join(&p.Records[chosen], &p.Records[other])
			p.Records = slices.Delete(p.Records, other, other+1)
		})
		if other < chosen {
			s.setPosition(recordParam)(chosen - 1)
		}
	}}
	for i := range s.project.Records {
		if other := &s.project.Records[i]; i != chosen && records.IsLone(other) {
			ch.Options = append(ch.Options, ui.Opt(i, timehistory.Label(s.Locale, other)))
		}
	}
	if ch.Disabled = len(ch.Options) == 0; ch.Disabled {
		ch.Hint = s.T("Abra la otra componente horizontal para formar el par.", "Open the other horizontal component to make the pair.")
	}
	return ui.Select(s.Context, ch)
}

func (s *screen) split() {
	chosen := s.chosen()
	s.app.Edit(func(p *model.Project) {
		x, y := records.Split(&p.Records[chosen])
		y.Name = uniqueName(y.Name, p.Records)
		p.Records = slices.Replace(p.Records, chosen, chosen+1, x, y)
	})
}
