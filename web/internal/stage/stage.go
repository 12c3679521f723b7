package stage

import (
	"bytes"
	"maps"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/web/host"
)

// Stage holds the widgets of the present page, by the ids of their elements.
// The zero Stage is empty and ready. It implements [host.Stage].
type Stage struct {
	display host.Display
	slots   map[string]*slot
	kept    map[string]*kept
	images  []host.Image
}

// slot is a widget with what its element last showed.
type slot struct {
	widget   canvas.Widget
	mounted  bool
	gesture  gesture
	frame    []byte
	meshes   map[uint32]bool
	viewport host.Viewport
	animates bool
}

type kept struct {
	value any
	used  bool
}

// Begin starts a rendering, and forgets all that the last one did not use.
func (s *Stage) Begin() {
	maps.DeleteFunc(s.slots, func(_ string, slot *slot) bool { return !slot.mounted })
	maps.DeleteFunc(s.kept, func(_ string, k *kept) bool { return !k.used })
	for _, slot := range s.slots {
		slot.mounted = false
	}
	for _, k := range s.kept {
		k.used = false
	}
}

// Mount puts a widget behind the canvas element with an id, until the next rendering.
func (s *Stage) Mount(id string, w canvas.Widget) {
	if s.slots == nil {
		s.slots = map[string]*slot{}
	}
	if s.slots[id] == nil {
		s.slots[id] = &slot{}
	}
	s.slots[id].widget, s.slots[id].mounted = w, true
}

// Widget returns the widget that is mounted with an id, or nil.
func (s *Stage) Widget(id string) canvas.Widget {
	if slot := s.slots[id]; slot != nil && slot.mounted {
		return slot.widget
	}
	return nil
}

// Keep returns a value that lasts for as long as every rendering asks for it by
// the same key. It starts as the zero value.
func Keep[T any](s *Stage, key string) *T {
	if k := s.kept[key]; k != nil {
		if value, ok := k.value.(*T); ok {
			k.used = true
			return value
		}
	}
	if s.kept == nil {
		s.kept = map[string]*kept{}
	}
	value := new(T)
	s.kept[key] = &kept{value, true}
	return value
}

// ReducedMotion reports whether the user wants nothing to move until asked to.
func (s *Stage) ReducedMotion() bool { return s.display.ReducedMotion }

// SetDisplay implements [host.Stage].
func (s *Stage) SetDisplay(d host.Display) { s.display = d }

func (s *Stage) screen(density, time float64) canvas.Screen {
	return canvas.Screen{Time: time, Density: density, DigitWidth: s.display.DigitWidth, HasSolids: s.display.WebGL}
}

// Paint implements [host.Stage].
func (s *Stage) Paint(id string, v host.Viewport) (frame []byte, rerender bool) {
	// After a stall, an animation goes on from where it was.
	const longestStep = 0.25
	widget := s.Widget(id)
	if widget == nil {
		return nil, false
	}
	slot := s.slots[id]
	p := canvas.NewPicture(v.Width, v.Height, s.screen(v.Density, v.Time))
	if slot.animates {
		p.Elapsed = max(0, min(longestStep, v.Time-slot.viewport.Time))
	}
	widget.Paint(p)
	if v.Blank {
		slot.frame, slot.meshes = nil, nil
	}
	frame, slot.meshes = p.Encode(slot.meshes)
	slot.viewport, slot.animates = v, p.IsAnimated()
	if !p.IsAnimated() && bytes.Equal(frame, slot.frame) {
		return nil, false
	}
	slot.frame = frame
	return frame, false
}

// Input implements [host.Stage].
func (s *Stage) Input(id string, in host.Input) host.Outcome {
	reply := canvas.Ignored
	if s.Widget(id) != nil {
		for _, e := range s.slots[id].gesture.read(in) {
			// Handling one event may render the page, and so replace or remove the widget.
			if widget := s.Widget(id); widget != nil {
				reply = max(reply, widget.Handle(e))
			}
		}
	}
	return host.Outcome{Handled: reply >= canvas.Handled, Repaint: reply >= canvas.Repaint, Rerender: reply >= canvas.Rerender}
}

// Size returns the size at which a widget was last painted, or zeros.
func (s *Stage) Size(id string) (width, height float64) {
	if slot := s.slots[id]; slot != nil {
		return slot.viewport.Width, slot.viewport.Height
	}
	return 0, 0
}

// SavePNG paints a widget on white and, after the next rendering, offers it as a file fit for print.
func (s *Stage) SavePNG(name string, w canvas.Widget, width, height float64) {
	const density = 3
	p := canvas.NewPicture(width, height, s.screen(density, 0))
	p.PaintOnWhite(w)
	frame, _ := p.Encode(nil)
	s.images = append(s.images, host.Image{Name: name, Frame: frame, Width: width, Height: height, Density: density})
}

// TakeImages implements [host.Stage].
func (s *Stage) TakeImages() []host.Image {
	images := s.images
	s.images = nil
	return images
}
