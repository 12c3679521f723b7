package site

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/checklist"
	"github.com/deriva-sismo/deriva/web/internal/codeinputs"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Page is "Sitio y norma".
var Page = app.Page{
	ID: "site", Title: i18n.Text{ES: "Sitio y norma", EN: "Site and code"},
	Icon: "M10 17.5s5.5-5.2 5.5-9.5a5.5 5.5 0 00-11 0c0 4.3 5.5 9.5 5.5 9.5zM10 6a2 2 0 100 4 2 2 0 000-4",
	New:  func(a *app.App) app.View { return &view{app: a} },
}

const tabParam app.Param = "site.tab"

type view struct {
	app *app.App
	// query is the place that is being looked for.
	query string
	// relabelled is the last edit of the measurements that also changed the profile's label.
	relabelled     *relabelling
	spectrumDialog codeinputs.SpectrumDialog
}

type tab struct {
	ui.Option[string]
	render func(*ui.Context) g.Node
}

func (v *view) Render(c *ui.Context) g.Node {
	if v.app.Project().Standard == model.StandardASCE7 {
		return v.asce7Page(c)
	}
	tabs := []tab{
		{ui.Opt("spectrum", c.T("Espectro", "Spectrum")), v.spectrumTab},
		{ui.Opt("map", c.T("Mapa", "Map")), v.mapTab},
		{ui.Opt("soil", c.T("Estratos y estudio", "Layers and study")), v.soilTab},
		{ui.Opt("system", c.T("Sistema e irregularidades", "System and irregularities")), v.systemTab},
		{ui.Opt("analysis", c.T("Análisis", "Analysis")), v.analysisTab},
		{ui.Opt("neighbours", c.T("Juntas", "Joints")), v.neighboursTab},
		{ui.Opt("attachments", c.T("No estructurales", "Non-structural")), v.attachmentsTab},
	}
	current := tabs[max(0, slices.IndexFunc(tabs, func(t tab) bool { return t.Value == v.app.Param(tabParam) }))]
	choice := ui.Choice[string]{ID: "site-tab", Label: c.T("Partes de la página", "Parts of the page"), Value: current.Value, Set: v.showTab}
	for _, t := range tabs {
		choice.Options = append(choice.Options, t.Option)
	}
	return ui.Page(g.Group{
		ui.Heading(c.T("Sitio y norma", "Site and code"),
			c.T("Dónde está el edificio y cómo se le aplica la E.030. Lo que no indique se deduce del modelo.",
				"Where the building stands and how E.030 applies to it. What you leave out is found from the model.")),
		v.siteChanges(c), v.parameters(c), ui.Tabs(c, choice), current.render(c),
	}, g.Group{v.standardInputs(c), v.codeInputs(c), v.zoneInputs(c), v.soilInputs(c)})
}

func (v *view) showTab(id string) { v.app.SetParam(tabParam, id) }

// parameters shows the site's own factors at once, and R as soon as the analysis has it.
func (v *view) parameters(c *ui.Context) g.Node {
	site, err := study.SiteOf(v.app.Analysis().Project)
	if err != nil {
		return ui.Note(tone.Fail, wording.Error(c.Locale, err),
			c.Button(ui.Button{ID: "site-to-study", Label: c.T("Estratos y estudio de sitio", "Layers and site study"), Do: func() { v.showTab("soil") }}))
	}
	stats := []table.Stat{
		{ID: "site-z", Label: "Z", Value: factor(site.Z)},
		{ID: "site-u", Label: "U", Value: factor(site.U)},
		{ID: "site-profile", Label: c.T("Perfil", "Profile"), Value: string(site.Soil)},
		{ID: "site-s", Label: "S", Value: factor(site.S)},
		{ID: "site-tp", Label: "TP", Value: c.WithUnit(factor(site.TP), model.Time)},
		{ID: "site-tl", Label: "TL", Value: c.WithUnit(factor(site.TL), model.Time)},
	}
	if found := v.found(); found != nil {
		stats = append(stats,
			table.Stat{ID: "site-ia-used", Label: "Ia", Value: factor(found.Ia)}, table.Stat{ID: "site-ip-used", Label: "Ip", Value: factor(found.Ip)},
			table.Stat{ID: "site-rx", Label: "Rx", Value: factor(found.Factors.X.R)}, table.Stat{ID: "site-ry", Label: "Ry", Value: factor(found.Factors.Y.R)})
	}
	return ui.Card("", ui.Stats(stats...))
}

// factor writes two decimals, as the code does, and a third where it counts.
func factor(value float64) string {
	text := i18n.Fixed(value, 3)
	if text[len(text)-1] == '0' {
		return text[:len(text)-1]
	}
	return text
}

// found returns what E.030 made of the building, or nil while there is no such result.
func (v *view) found() *study.E030Summary {
	if an := v.app.Analysis(); an.Result != nil && !an.Failed {
		return an.Result.E030
	}
	return nil
}

// checks shows what the inputs of a tab lead to.
func (v *view) checks(c *ui.Context, rules ...study.Rule) g.Node {
	an := v.app.Analysis()
	if an.Result == nil {
		return nil
	}
	return ui.Stale(an.Stale, checklist.Of(c, c.T("Verificaciones", "Checks"), an.Result.Checks, rules...))
}

// setter returns a function that edits one field of the project.
func setter[T any](v *view, field func(*model.Project) *T) func(T) {
	return func(value T) { v.app.Edit(func(p *model.Project) { *field(p) = value }) }
}

// number, checkbox and choice tie a control to a field of the project.
func (v *view) number(c *ui.Context, n ui.Number, field func(*model.Project) *float64) g.Node {
	n.Value, n.Set = *field(v.app.Project()), setter(v, field)
	return c.Number(n)
}

func (v *view) checkbox(c *ui.Context, b ui.Checkbox, field func(*model.Project) *bool) g.Node {
	b.Value, b.Set = *field(v.app.Project()), setter(v, field)
	return c.Checkbox(b)
}

func choice[T comparable](v *view, c *ui.Context, ch ui.Choice[T], field func(*model.Project) *T) g.Node {
	ch.Value, ch.Set = *field(v.app.Project()), setter(v, field)
	return ui.Select(c, ch)
}
