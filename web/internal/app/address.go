package app

import (
	"net/url"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Param is a part of the view's state that is kept in the address, and so in
// links. A page's own start with its id, as "results.tab". They never change.
type Param string

// The shell's parameters.
const (
	pageParam     Param = "page"
	scenarioParam Param = "scenario"
	projectParam  Param = "p"
)

// address is the fragment of the page's URL.
type address struct {
	values url.Values
	// written is the fragment that the browser has, and writtenPage its page.
	written, writtenPage string
}

// read takes a fragment, and returns the project that it carries, if any.
func (ad *address) read(fragment string) (link string, hasLink bool) {
	// What can be read of a damaged fragment is kept; the link has a checksum of its own.
	ad.values, _ = url.ParseQuery(fragment)
	link, hasLink = ad.values.Get(string(projectParam)), ad.values.Has(string(projectParam))
	ad.values.Del(string(projectParam))
	ad.written, ad.writtenPage = fragment, ad.values.Get(string(pageParam))
	return link, hasLink
}

// Param returns a parameter, empty if it is not set. A link may have given it any value.
func (a *App) Param(p Param) string { return a.address.values.Get(string(p)) }

// SetParam sets a parameter; the empty value removes it.
func (a *App) SetParam(p Param, value string) {
	if value == "" {
		a.address.values.Del(string(p))
		return
	}
	a.address.values.Set(string(p), value)
}

// NumberParam returns a parameter as a number within bounds, or the fallback if it is not one.
func (a *App) NumberParam(p Param, fallback, least, greatest float64) float64 {
	if value, ok := model.ParseNumber(a.Param(p)); ok && value >= least && value <= greatest {
		return value
	}
	return fallback
}

// SetNumberParam sets a parameter to a number.
func (a *App) SetNumberParam(p Param, value float64) { a.SetParam(p, i18n.Plain(value)) }

// PageID returns the id of the page on show; empty stands for the first.
func (a *App) PageID() string { return a.Param(pageParam) }

// Go shows another page.
func (a *App) Go(pageID string) { a.SetParam(pageParam, pageID) }

// WriteAddress brings the browser's address up to date. Another page is a step for the Back button.
func (a *App) WriteAddress() {
	ad := &a.address
	if fragment := ad.values.Encode(); fragment != ad.written {
		a.Host.SetFragment(fragment, a.PageID() != ad.writtenPage)
		ad.written, ad.writtenPage = fragment, a.PageID()
	}
}

// Navigate follows a change of address by the user: Back, or a link pasted over the page.
func (a *App) Navigate(fragment string) {
	if link, hasLink := a.address.read(fragment); hasLink {
		a.openLink(link)
	}
}
