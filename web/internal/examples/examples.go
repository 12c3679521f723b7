package examples

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/app"
)

// Example is a project to learn from.
type Example struct {
	// ID names the example in the page's element ids.
	ID string
	// Rank orders the gallery, lowest first.
	Rank  int
	Title i18n.Text
	// Look says in a few lines what to look at and what to try.
	Look i18n.Text
	// Assumed says what a published study leaves out, and what stands in for it. It is empty for a made-up building.
	Assumed i18n.Text
	// Page is the id of the page that it opens on; the first when empty.
	Page string
	// View is the page's state at the start, as in a link.
	View map[app.Param]string
	// Compared are the scenarios on show under Compare; all of them and the base project when empty.
	Compared []i18n.Text
	// Build returns a new copy of the project.
	Build func() *model.Project
	// Finish, if not nil, adds what takes too long for the page to wait for, such as simulated records.
	Finish func(p *model.Project, progress func(float64)) error
	// Names words those that Build gives in Spanish to scenarios, their spectra and a sweep's options.
	Names []i18n.Text
}

var gallery []Example

func add(e Example) { gallery = append(gallery, e) }

// All lists the examples in the gallery's order.
func All() []Example {
	return slices.SortedStableFunc(slices.Values(gallery), func(a, b Example) int { return a.Rank - b.Rank })
}

// Project returns a new, finished copy of the example, named in the reader's language.
func (e Example) Project(l i18n.Locale, progress func(float64)) (*model.Project, error) {
	p := e.Build()
	p.Name = l.Say(e.Title)
	if e.Assumed.ES != "" {
		p.Report.Description = l.T("Modelo hecho con los datos de un estudio publicado; su resultado no juzga al edificio real. ",
			"A model made from a published study's data; its verdict is not one on the real building. ") + l.Say(e.Assumed)
	}
	if e.Finish != nil {
		if err := e.Finish(p, progress); err != nil {
			return nil, err
		}
	}
	names := []*string{&p.Report.Against}
	for i := range p.Scenarios {
		s := &p.Scenarios[i]
		names = append(names, &s.Name)
		if s.Spectrum != nil {
			names = append(names, &s.Spectrum.Name)
		}
	}
	if p.Sweep != nil {
		for _, parameter := range p.Sweep.Parameters {
			for i := range parameter.Options {
				names = append(names, &parameter.Options[i].Name)
			}
		}
	}
	for _, name := range names {
		if i := slices.IndexFunc(e.Names, func(t i18n.Text) bool { return t.ES == *name }); i >= 0 {
			*name = l.Say(e.Names[i])
		}
	}
	return p, nil
}

// Guide is what the page says above the open example.
func (e Example) Guide() i18n.Text {
	return i18n.Text{ES: strings.TrimSpace(e.Look.ES + " " + e.Assumed.ES), EN: strings.TrimSpace(e.Look.EN + " " + e.Assumed.EN)}
}

// Params returns the page's state at the start, for the project in the reader's language.
func (e Example) Params(l i18n.Locale) map[app.Param]string {
	params := map[app.Param]string{}
	maps.Copy(params, e.View)
	for _, name := range e.Compared {
		params["compare.show"] += "|" + url.QueryEscape(l.Say(name))
	}
	return params
}
