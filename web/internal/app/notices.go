package app

import (
	"slices"
	"time"

	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Notice is a message shown over the page.
type Notice struct {
	ID   int
	Tone tone.Tone
	Text string
}

type notices struct {
	list   []Notice
	lastID int
}

const (
	mostNotices = 3
	noticeLife  = 5 * time.Second
)

// Notify shows a message. A warning or a failure stays until it is dismissed.
func (a *App) Notify(t tone.Tone, text string) {
	n := &a.notices
	n.lastID++
	id := n.lastID
	n.list = slices.DeleteFunc(n.list, func(old Notice) bool { return old.Text == text })
	n.list = append(n.list[max(0, len(n.list)-mostNotices+1):], Notice{id, t, text})
	if t == tone.Info || t == tone.Pass {
		a.Host.After(noticeLife, func() { a.Dismiss(id) })
	}
	a.Refresh()
}

// Report shows an error as a failure.
func (a *App) Report(err error) { a.Notify(tone.Fail, wording.Error(a.Locale().About(nil), err)) }

// Notices returns the messages on show, oldest first.
func (a *App) Notices() []Notice { return a.notices.list }

// Dismiss removes a message.
func (a *App) Dismiss(id int) {
	a.notices.list = slices.DeleteFunc(a.notices.list, func(n Notice) bool { return n.ID == id })
	a.Refresh()
}
