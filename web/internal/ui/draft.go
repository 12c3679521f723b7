package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
)

// draft is the text of the field being typed in. It is shown in place of the
// field's value, so that "0.0" is not turned into "0" on its way to "0.05".
type draft struct {
	id, text string
	// refusal says why the text is not a value.
	refusal string
	// before is the field's text when typing began, and taken whether a value was set since.
	before string
	taken  bool
	// waits reports a text that is set only when its field is left.
	waits  bool
	serial int
}

// Typing reports whether there is typed text that has not reached the project.
func (c *Context) Typing() bool { return c.draft.waits && c.draft.text != c.draft.before }

// DropDraft makes the field being typed in show its value again.
func (c *Context) DropDraft() { c.draft = draft{serial: c.draft.serial + 1} }

// entry is the behaviour shared by every field that is typed in.
type entry struct {
	id, label, text string
	// read checks a text. It returns how to set it, or why not.
	read func(text string) (set func(), refusal string)
	// onLeave delays setting until the field is left.
	onLeave bool
}

func (c *Context) refusalOf(id string) string {
	if c.draft.id == id {
		return c.draft.refusal
	}
	return ""
}

// bind returns the attributes of an entry's element, and the text that it shows.
func (c *Context) bind(e entry) (attributes g.Group, text string) {
	text = e.text
	if c.draft.id == e.id {
		text = c.draft.text
	}
	return g.Group{
		h.ID(e.id), h.AutoComplete("off"), h.SpellCheck("false"),
		g.If(c.refusalOf(e.id) != "", h.Aria("invalid", "true")),
		c.On(Input, func(event host.Event) { c.typeInto(e, event.Value) }),
		c.On(Leave, func(host.Event) { c.leave(e) }),
		g.If(c.draft.id == e.id, c.On(Escape, func(host.Event) { c.revert(e) })),
	}, text
}

func (c *Context) typeInto(e entry, text string) {
	if c.draft.id != e.id {
		c.DropDraft()
		c.draft.id, c.draft.before, c.draft.waits = e.id, e.text, e.onLeave
	}
	set, refusal := e.read(text)
	c.draft.text, c.draft.refusal = text, refusal
	if refusal == "" && !e.onLeave {
		c.draft.taken = true
		c.within(e.id, set)
	}
}

func (c *Context) leave(e entry) {
	if c.draft.id != e.id {
		return
	}
	set, refusal := e.read(c.draft.text)
	if refusal != "" {
		c.Notify(tone.Warn, c.Tf("%s: %s Se conserva el valor anterior.", "%s: %s The previous value is kept.", e.label, refusal))
		c.revert(e)
		return
	}
	if e.onLeave {
		c.within(e.id, set)
	}
	c.DropDraft()
}

// revert undoes the values that were set on the way to an abandoned text.
func (c *Context) revert(e entry) {
	if set, refusal := e.read(c.draft.before); c.draft.taken && refusal == "" {
		c.within(e.id, set)
	}
	c.DropDraft()
}

func (c *Context) within(id string, set func()) {
	c.gesture = id + "#" + strconv.Itoa(c.draft.serial)
	defer func() { c.gesture = "" }()
	set()
}
