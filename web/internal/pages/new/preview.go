package newproject

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// footprint draws the grid to scale, with a button for each bay.
func (v *view) footprint(c *ui.Context) g.Node {
	xs, ys := v.brief.Spans.X, v.brief.Spans.Y
	var bays g.Group
	for j := range slices.Backward(ys) {
		for i := range xs {
			bay := starter.Bay{i, j}
			name := c.Tf("Paño %s", "Bay %s", layout.AxisName(model.X, i)+layout.AxisName(model.Y, j)+"–"+layout.AxisName(model.X, i+1)+layout.AxisName(model.Y, j+1))
			bays = append(bays, h.Button(h.Type("button"), h.ID(fmt.Sprintf("new-bay-%d-%d", i, j)), h.Aria("label", name), h.Title(name),
				h.Aria("pressed", fmt.Sprint(!slices.Contains(v.brief.Omitted, bay))), c.OnClick(func() { v.toggleBay(bay) }),
				h.Span(g.Text(i18n.Plain(xs[i])+" × "+i18n.Plain(ys[j])))))
		}
	}
	width, depth := slices.Max(starter.Axes(0, xs)), slices.Max(starter.Axes(0, ys))
	fromTop := slices.Clone(ys)
	slices.Reverse(fromTop)
	return ui.Card(c.Tf("Planta de %s × %s m", "Plan of %s × %s m", i18n.Plain(width), i18n.Plain(depth)),
		h.Div(h.ID("new-footprint"), h.Div(h.Style(fmt.Sprintf("--shape: %g; grid-template: %s / %s", width/depth, tracks(fromTop), tracks(xs))), bays)),
		ui.Muted(c.T("Pulse un paño para quitarlo y formar una L, una U o un patio.", "Press a bay to leave it out and make an L, a U or a courtyard.")))
}

func tracks(spans []float64) string {
	words := make([]string, len(spans))
	for i, span := range spans {
		words[i] = fmt.Sprintf("minmax(0, %gfr)", span)
	}
	return strings.Join(words, " ")
}

func (v *view) preview(c *ui.Context) g.Node {
	title := c.T("El edificio que se creará", "The building to be created")
	switch s := &v.sizing; {
	case len(s.Problems) > 0:
		return ui.Card(title, c.Problems("new-problems", s.Problems))
	case !s.Ready:
		return ui.Card(title, c.Progress("new-progress", c.T("Dimensionando…", "Sizing…"), s.Progress(), nil))
	}
	return ui.Card(title, ui.Stale(v.sizing.Stale(),
		c.Canvas("new-scene", title, scene.Thumbnail(v.sizing.Value.Project)), verdict(c, v.sizing.Value.Final, v.sizing.For.Brief.System)))
}

func verdict(c *ui.Context, t starter.Trial, wanted model.System) g.Node {
	s := t.Result.Summary
	shade, status := tone.Pass, c.Tf("Cumple %s", "Meets %s", s.Title)
	if !s.Passes {
		shade, status = tone.Fail, c.Tf("No cumple %s", "Fails %s", s.Title)
	}
	var failures []string
	var open g.Group
	for _, check := range t.Result.Checks {
		if title := wording.Heading(c.Locale, check).Title; check.Status == study.Failed && !slices.Contains(failures, title) {
			failures = append(failures, title)
		}
		if check.Incomplete {
			heading := wording.Heading(c.Locale, check)
			open = append(open, ui.Note(tone.Warn, heading.Title+". "+cmp.Or(heading.Missing, heading.Gist)))
		}
	}
	if s.Passes && open != nil {
		shade, status = tone.Warn, c.Tf("%s incompleta", "%s incomplete", s.Title)
	}
	notes := g.Group{open, g.If(!s.Passes, ui.Note(tone.Fail, c.Tf("Falla: %s. Puede crearlo igual y corregirlo en la planta, o probar otro sistema.",
		"Failing: %s. You can still create it and mend it on the plan, or try another system.", strings.Join(failures, "; "))))}
	for _, d := range model.Directions {
		if t.System(d) != wanted {
			notes = append(notes, ui.Note(tone.Info, c.Tf("En %s las placas toman el %s del cortante, así que cuenta como %s.",
				"Along %s the walls take %s of the shear, so it counts as %s.", d, c.Qty(t.WallShare(d), model.Share), wording.Term(c.Locale, t.System(d)))))
		}
	}
	return g.Group{
		h.Div(h.ID("new-verdict"), h.Class("row"), ui.Badge(shade, status), g.Text(c.Tf("T %s · deriva %s / %s", "T %s · drift %s / %s",
			c.Qty(max(s.Period.X, s.Period.Y), model.Time), c.Num(s.Drift, model.Drift), i18n.Plain(s.DriftLimit)))),
		notes,
	}
}
