package records

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (s *screen) processTab() (content, inputs g.Node) {
	r := s.record()
	component := s.componentChoice(componentsOf(r))
	request := comparison{asMeasured(r), component.Value, [2]records.Stage{records.Original, records.Processed}}
	return g.Group{
			ui.Heading(s.T("Corrección y filtrado", "Correction and filtering"),
				s.T("Si la velocidad o el desplazamiento se van de lado, el registro necesita corrección. El original nunca se modifica.",
					"If the velocity or the displacement drifts away, the record needs correcting. The original is never changed.")),
			g.If(r.Matched != nil, ui.Note(tone.Info, s.T("Este registro está ajustado al espectro. Si cambia su corrección, el ajuste se descarta.",
				"This record is matched to the spectrum. Changing its processing discards the match."))),
			follow(s, "records-process", &s.processed, compareJob, request, func(in comparison, traces [2]records.Trace) g.Node {
				return s.sideBySide("records-process", [2]string{s.T("Original", "Original"), s.T("Corregido", "Processed")}, in.Component, traces)
			}),
		}, g.Group{
			ui.Group("", s.recordSelect(), ui.Segmented(s.Context, component),
				s.player.Control(s.Context, "records-listen", timehistory.SeriesOf(r)[component.Value], r.Dt)),
			s.processingInputs(r),
			ui.Group(s.T("Exportar para ETABS", "Export for ETABS"), ui.Row(s.Button(ui.Button{
				ID: "records-export", Label: s.T("Componente corregida", "Processed component"), Icon: ui.IconDownload,
				Do: func() { s.exportComponent(r, component.Value, records.Processed) }})), s.etabsHint()),
		}
}

// asMeasured returns a record without its match and its factor.
func asMeasured(r *model.Record) model.Record {
	measured := *r
	measured.Matched, measured.Scale = nil, 0
	return measured
}

// usualProcessing is a common first try, with its upper corner kept under the record's Nyquist frequency.
func usualProcessing(r *model.Record) model.Processing {
	p := model.Processing{Start: r.Processing.Start, End: r.Processing.End, Baseline: model.LinearBaseline, HighPass: 0.1}
	if lowPass := 25.0; lowPass < 0.45/r.Dt {
		p.LowPass = lowPass
	}
	return p
}

// process changes the processing of some records, unless one of them cannot take it.
func (s *screen) process(positions []int, change func(*model.Record)) {
	changed, discarded := slices.Clone(s.app.Project().Records), false
	for _, i := range positions {
		r := &changed[i]
		before := r.Processing
		change(r)
		if s.refusal = model.ProblemsOf(r.Validate().Err()); len(s.refusal) > 0 {
			return
		}
		if r.Processing != before && r.Matched != nil {
			r.Matched, discarded = nil, true
		}
	}
	s.app.Edit(func(p *model.Project) { p.Records = changed })
	if discarded {
		s.Notify(tone.Info, s.T("Se descartó el ajuste espectral: vuelva a ajustar, o deshaga el cambio.", "The spectral match was discarded: match again, or undo the change."))
	}
}

func (s *screen) processingInputs(r *model.Record) g.Node {
	now := r.Processing
	set := func(p model.Processing) { s.process([]int{s.chosen()}, func(r *model.Record) { r.Processing = p }) }
	number := func(id, label, placeholder string, d model.Dimension, value *float64) g.Node {
		return s.Number(ui.Number{ID: "records-" + id, Label: label, Dim: d, Placeholder: placeholder, Optional: true, OnLeave: true, Range: ui.NotNegative,
			Value: *value, Set: func(typed float64) {
				*value = typed
				set(now)
			}})
	}
	order := ui.Choice[int]{ID: "records-order", Label: s.T("Orden del filtro", "Filter order"), Value: cmp.Or(now.Order, records.DefaultOrder),
		Hint: s.T("Butterworth, de ida y vuelta: no desfasa.", "Butterworth, forwards and backwards: no phase shift."), Disabled: now.HighPass == 0 && now.LowPass == 0,
		Set: func(order int) {
			now.Order = order
			set(now)
		}}
	for n := 1; n <= model.MaxFilterOrder; n++ {
		order.Options = append(order.Options, ui.Opt(n, i18n.Plain(float64(n))))
	}
	none := s.T("no", "none")
	return ui.Group(s.T("Corrección, igual en sus componentes", "Processing, alike in its components"),
		ui.Row(
			s.Button(ui.Button{ID: "records-usual", Label: s.T("Corrección usual", "Usual processing"), Look: ui.Primary, Do: func() { set(usualProcessing(r)) },
				Hint: s.T("Línea base lineal y pasa-banda de 0.1 a 25 Hz", "A linear baseline and a band-pass from 0.1 to 25 Hz")}),
			s.Button(ui.Button{ID: "records-unprocess", Label: s.T("Ninguna", "None"), Disabled: now == model.Processing{}, Do: func() { set(model.Processing{}) }})),
		s.Problems("records-refusal", s.refusal),
		ui.Fields(
			number("start", s.T("Recortar desde", "Trim from"), "0", model.Time, &now.Start),
			number("end", s.T("Hasta", "To"), i18n.Fixed(r.Duration(), 2), model.Time, &now.End)),
		ui.Select(s.Context, ui.Choice[model.Baseline]{ID: "records-baseline", Label: s.T("Línea base", "Baseline"), Value: now.Baseline,
			Set: func(baseline model.Baseline) {
				now.Baseline = baseline
				set(now)
			},
			Options: []ui.Option[model.Baseline]{
				ui.Opt(model.NoBaseline, s.T("Sin corregir", "Not corrected")), ui.Opt(model.ConstantBaseline, s.T("Constante", "Constant")),
				ui.Opt(model.LinearBaseline, s.T("Lineal", "Linear")), ui.Opt(model.QuadraticBaseline, s.T("Cuadrática", "Quadratic")),
				ui.Opt(model.CubicBaseline, s.T("Cúbica", "Cubic"))}}),
		ui.Fields(
			number("high-pass", s.T("Pasa-altos", "High-pass"), none, model.Frequency, &now.HighPass),
			number("low-pass", s.T("Pasa-bajos", "Low-pass"), none, model.Frequency, &now.LowPass)),
		ui.Select(s.Context, order),
		g.If(len(s.project.Records) > 1, ui.Row(s.Button(ui.Button{ID: "records-process-all", Label: s.T("Aplicar a todos los registros", "Apply to every record"),
			Hint: s.T("La línea base y el filtro; no el recorte, ni a los sintéticos", "The baseline and the filter; not the trimming, nor to synthetic ones"),
			Do:   func() { s.processAll(now) }}))))
}

func (s *screen) processAll(like model.Processing) {
	var positions []int
	for i, r := range s.project.Records {
		if !r.Synthetic {
			positions = append(positions, i)
		}
	}
	s.process(positions, func(r *model.Record) {
		like.Start, like.End = r.Processing.Start, r.Processing.End
		r.Processing = like
	})
	if len(s.refusal) == 0 {
		s.Notify(tone.Pass, s.Tf("Registros con esta corrección: %d.", "Records with this processing: %d.", len(positions)))
	}
}
