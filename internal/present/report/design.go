package report

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

var designedParts = []model.Part{model.PartBeam, model.PartColumn, model.PartWall}

func (g *gatherer) design() error {
	d, err := g.session.Design(g.Project, design.AsGiven)
	if err != nil {
		return err
	}
	g.Design = &d.Result
	worked, _ := chosenMembers(g.Project, d.Members)
	if len(worked) == 0 {
		worked = mostStressed(d.Members)
	}
	for _, member := range worked {
		g.Details = append(g.Details, d.Detail(member))
	}
	return nil
}

func (w writer) designVerdict() (text string, tone tone.Tone) {
	total := w.Design.Summary.Total
	text, tone = rebar.Building{Project: w.Project, Result: w.Design}.Verdict(w.Locale)
	return text + w.Tf(". Elementos: %d; con avisos: %d; con refuerzo propuesto por el programa: %d. Mayor demanda/capacidad: %s.",
		". Members: %d; with warnings: %d; with steel proposed by the program: %d. Largest demand/capacity: %s.",
		total.Members, total.Warned, total.Proposed, rebar.Ratio(total.Ratio)), tone
}

func (w writer) design() {
	const leastListed, mostListed, inRow = 15, 60, 3
	l, b := w.Locale, rebar.Building{Project: w.Project, Result: w.Design}
	text, colour := w.designVerdict()
	w.Toned(document.Lead, colour, text)
	w.Facts("fy", l.Qty(b.Reinforcement.Yield(), model.Stress), l.T("Recubrimiento de vigas y columnas", "Cover of beams and columns"), l.Qty(b.Reinforcement.FrameCover(), model.Size),
		l.T("Recubrimiento de placas", "Cover of walls"), l.Qty(b.Reinforcement.WebCover(), model.Size))
	w.Problems(b.Problems)
	w.Excerpt(rebar.Members(l, w.Project, l.T("Elementos, del más exigido al menos", "Members, the most stressed first"), b.Ranked()), max(leastListed, min(mostListed, b.Summary.Total.Failing)))
	w.Section(l.T("Criterios", "Basis"))
	w.Add(document.Body, l.T("Los artículos de este capítulo son de la norma E.060, salvo donde se cita otra.", "This chapter's articles are E.060's, unless another standard is named."))
	w.Checks(b.Checks...)

	w.Section(l.T("Cuadros de refuerzo", "Reinforcement schedules"))
	for _, part := range designedParts {
		w.Table(b.Schedule(l, part))
	}
	for uses := range slices.Chunk(b.Uses(model.PartColumn), inRow) {
		var names []string
		var drawings []canvas.Widget
		for _, use := range uses {
			names, drawings = append(names, use.Name), append(drawings, rebar.Drawing(l, b.Project, &b.Reinforcement, &design.Detail{Member: *use.Worst}))
		}
		w.Figure(l.Tf("Columnas, de izquierda a derecha: %s", "Columns, from left to right: %s", l.List(names)), 250, drawings...)
	}

	chosen, undesigned := chosenMembers(w.Project, w.Design.Members)
	for _, m := range undesigned {
		w.Toned(document.Body, tone.Warn, l.Tf("%s: se eligió, pero no está entre los elementos diseñados.",
			"%s was chosen, but is not among the designed members.", memberforces.ChosenTitle(l, w.Project, m)))
	}
	for _, detail := range w.Details {
		name := rebar.FullName(l, w.Project, &detail.Member)
		if len(chosen) > 0 {
			w.Section(name)
		} else {
			w.Section(l.Tf("%s: el elemento más exigido", "%s: the most stressed member", wording.Capitalise(rebar.Kind(l, detail.Part))))
		}
		verdict, tone := rebar.Verdict(l, &detail.Member)
		w.Toned(document.Lead, tone, document.Joined(" · ", name, verdict, "D/C "+rebar.Ratio(detail.Ratio)))
		w.Figure(name, 300, rebar.Drawing(l, b.Project, &b.Reinforcement, detail))
		if in := detail.Interaction; in == nil {
			w.Chart(rebar.Moments(l, detail))
		} else if len(in.Contour) == 0 {
			w.Chart(rebar.Interaction(l, in, rebar.Governing))
		} else {
			w.Charts(rebar.Interaction(l, in, rebar.Governing), rebar.Contour(l, in))
		}
		if detail.Cases != nil {
			w.Table(rebar.Cases(l, detail))
		}
		w.Checks(detail.Checks...)
	}

	w.Section(l.T("Metrado", "Quantities"))
	w.Add(document.Body, rebar.QuantitiesNote(l))
	w.Table(b.Quantities(l), b.StoreyQuantities(l))
	w.Section(l.T("Qué supone", "What it assumes"))
	w.Add(document.Bullet, rebar.Assumptions(l)...)
}
