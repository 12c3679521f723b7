package examples

import (
	"slices"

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
	// Page is the id of the page that it opens on; the first when empty.
	Page string
	// View is the page's state at the start, as in a link.
	View map[app.Param]string
	// Build returns a new copy of the project.
	Build func() *model.Project
	// Finish, if not nil, adds what takes too long for the page to wait for, such as simulated records.
	Finish func(p *model.Project, progress func(float64)) error
	// Scenarios words the names that Build and Finish give in Spanish.
	Scenarios []i18n.Text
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
	if e.Finish != nil {
		if err := e.Finish(p, progress); err != nil {
			return nil, err
		}
	}
	for _, name := range e.Scenarios {
		p.Scenario(name.ES).Name = l.Say(name)
	}
	return p, nil
}
