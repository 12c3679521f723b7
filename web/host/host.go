package host

import (
	"time"

	"github.com/deriva-sismo/deriva/internal/limit"
)

// Host is the browser.
type Host interface {
	Screen
	Workers
	Storage
	Outside
}

// Screen is the page itself.
type Screen interface {
	// Show patches the page to match the document.
	Show(Document)
	// Focus moves the keyboard's focus to an element, once it is shown.
	Focus(id string)
	// Fullscreen enters or leaves the full screen.
	Fullscreen(on bool)
	// SetFragment changes the address after the #, as a new step of the history or in place.
	SetFragment(fragment string, newStep bool)
}

// Document is one rendering of the page.
type Document struct {
	Title, Lang string
	// Theme is "light", "dark", or empty to follow the system.
	Theme string
	HTML  string
	// Unsaved makes the browser ask before it leaves the page.
	Unsaved bool
}

// Workers runs code later, or on other threads.
type Workers interface {
	// After calls f once the delay has passed.
	After(delay time.Duration, f func())
	// Cores is how many threads the machine can run at once.
	Cores() int
	// NewWorker starts a thread that answers requests, or else crashes once.
	NewWorker(onReply func([]byte), onCrash func(cause string)) Worker
}

// Worker is a running thread.
type Worker interface {
	Send(request []byte)
	// Terminate stops the thread; its callbacks are not called again.
	Terminate()
}

// Outside is the user's machine, beyond the page.
type Outside interface {
	// Address is the page's address without its fragment.
	Address() string
	// Download offers a file to save.
	Download(name, mediaType string, data []byte)
	// DownloadPage offers one HTML file that holds the application and a project file.
	DownloadPage(name string, project []byte, done func(error))
	// CopyText writes to the clipboard.
	CopyText(text string, done func(error))
	// Play sounds samples between −1 and 1, in place of whatever was sounding. No samples is silence.
	Play(samples []float32, perSecond float64)
	// Print opens the browser's dialog to print the page.
	Print()
	// Reload loads the page again.
	Reload()
}

// Event is something that the user did to an element.
type Event struct {
	// Value is a field's text, a key's name, or pasted text.
	Value   string
	Checked bool
	Files   []File
}

// File is a file that the user chose or dropped.
type File struct {
	Name string
	// Data is nil if the file could not be read, or is larger than [MaxFileSize].
	Data []byte
}

// MaxFileSize is the size in bytes of the largest file that is read.
const MaxFileSize = limit.FileSize

// Start is what the page finds when it loads.
type Start struct {
	Fragment string
	// Embedded is the project file of a page written by DownloadPage.
	Embedded []byte
}

// Shortcut is a command given by keyboard.
type Shortcut string

// The shortcuts.
const (
	Undo Shortcut = "undo"
	Redo Shortcut = "redo"
	Save Shortcut = "save"
	Open Shortcut = "open"
)
