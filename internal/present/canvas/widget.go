package canvas

// Widget is something that is drawn on a canvas element.
type Widget interface {
	// Paint draws the widget. It is called after each rendering of the page,
	// when the size changes and when a reply asks, while the widget is on screen.
	Paint(p *Picture)
	// Handle takes an event and says what must follow.
	Handle(e Event) Reply
}

// Drawing is a widget that takes no events.
type Drawing func(p *Picture)

// Paint calls the function.
func (d Drawing) Paint(p *Picture) { d(p) }

// Handle ignores the event.
func (Drawing) Handle(Event) Reply { return Ignored }

// Reply is what follows an event. Any but Ignored keeps the browser from acting
// on a key or the wheel.
type Reply int

// The replies. Each includes those before it.
const (
	Ignored  Reply = iota
	Handled        // nothing changed
	Repaint        // the widget changed
	Rerender       // the page changed
)

// Kind is a kind of [Event].
type Kind int

// The kinds of event. A mouse, a pen and one finger give the same ones.
const (
	Hover       Kind = iota // the pointer moved with no button down
	Press                   // a button or a finger went down
	Drag                    // the pressed pointer moved, having left the spot where it went down
	Release                 // it came up
	Click                   // follows a Release that no Drag preceded
	DoubleClick             // follows the second of two quick clicks
	Cancel                  // a press ended without a Release: a second finger landed, or the page scrolled
	Leave                   // the mouse left, or the widget lost the focus
	Wheel                   // the wheel turned; a touchpad's pinch is a Wheel with Ctrl
	Pinch                   // two fingers moved
	Key                     // a key went down while the widget had the focus
)

// Button is a button of the mouse. A finger is Left.
type Button int

// The buttons.
const (
	Left Button = iota
	Middle
	Right
)

// Event is something that the user did to a widget.
type Event struct {
	Kind Kind
	// At is where the pointer is, or the point between two fingers.
	At Point
	// From is where the press began.
	From Point
	// Delta is how far At moved since the last Drag or Pinch.
	Delta Point
	// Zoom is the factor by which a Wheel or a Pinch magnifies.
	Zoom   float64
	Button Button
	// Key is the key's name in the browser, such as "a", "Enter" or "ArrowLeft".
	Key string
	// Ctrl is also set by a Mac's command key.
	Shift, Ctrl, Alt bool
	Touch            bool
	// Focused says that the widget has the keyboard. The wheel should zoom only then or
	// with Ctrl, where the page must scroll past the widget.
	Focused bool
}
