package ui

import (
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/stage"
)

// Context is what components need while they render, and what they remember
// between renderings: half-typed text, open disclosures and table pages.
type Context struct {
	i18n.Locale
	Host host.Host
	// Stage holds the canvases of the page.
	Stage *stage.Stage
	// Notify shows a passing message.
	Notify func(tone tone.Tone, text string)
	// Refresh renders the page soon, after a change that no event or job made.
	Refresh func()

	handlers []func(host.Event)
	draft    draft
	gesture  string
	toggled  map[string]bool
	pages    map[string]int
}

// NewContext returns a context that remembers nothing yet.
func NewContext(h host.Host, notify func(tone.Tone, string)) *Context {
	c := &Context{Host: h, Stage: new(stage.Stage), Notify: notify}
	c.Forget()
	return c
}

// Forget drops all that is remembered, as when another project is opened.
func (c *Context) Forget() {
	c.toggled, c.pages = map[string]bool{}, map[string]int{}
	c.DropDraft()
}

// Begin starts a rendering.
func (c *Context) Begin(l i18n.Locale) {
	c.Locale = l
	c.handlers = nil
	c.Stage.Begin()
}

// Handler returns the function behind a number in the latest rendering.
func (c *Context) Handler(number int) func(host.Event) {
	if number < 0 || number >= len(c.handlers) {
		return func(host.Event) {}
	}
	return c.handlers[number]
}

// EventType is a kind of event that the browser layer forwards.
type EventType string

// The events.
const (
	Click  EventType = "click"
	Input  EventType = "input"  // each change of a field's text
	Change EventType = "change" // a choice, a tick, or chosen files
	Leave  EventType = "leave"  // a field loses the focus, or Enter is pressed in it
	Enter  EventType = "enter"  // Enter is pressed in a field, after Leave
	Escape EventType = "escape" // Escape is pressed in a field or a dialog
	Paste  EventType = "paste"  // several cells are pasted into a field
	Drop   EventType = "drop"   // files are dropped on the element
)

// On returns the attribute that makes an element call handle.
func (c *Context) On(event EventType, handle func(host.Event)) g.Node {
	c.handlers = append(c.handlers, handle)
	return g.Attr("data-on-"+string(event), strconv.Itoa(len(c.handlers)-1))
}

// OnClick is [Context.On] for a click.
func (c *Context) OnClick(handle func()) g.Node {
	return c.On(Click, func(host.Event) { handle() })
}

// Gesture names the typing or dragging that is being handled, or is empty.
// The edits of one gesture are undone together.
func (c *Context) Gesture() string { return c.gesture }
