package scene

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Still returns a scene from the usual viewpoint, at full sway and at its Motion's Step, for [canvas.SVG] or a canvas.
func Still(l i18n.Locale, s Scene) canvas.Drawing { return still(l, s).Paint }

// Thumbnail returns a project at rest and without any text, for a card.
// Keep it between renderings if the project is large.
func Thumbnail(p *model.Project) canvas.Drawing {
	w := still(i18n.Locale{}, Scene{Project: p})
	w.isBare = true
	return w.Paint
}

func still(l i18n.Locale, s Scene) *Widget {
	s.settle()
	w := &Widget{locale: l, Scene: s, Memory: new(Memory), isStill: true}
	if s.Motion != nil {
		w.Clock.Time = float64(s.Motion.Step) * s.Motion.Interval
	}
	return w
}

// settle drops the choices that the project and the result do not offer.
func (s *Scene) settle() {
	if s.Only < 0 || s.Only > len(s.Project.Storeys) {
		s.Only = 0
	}
	if s.Result != nil && (s.Showing < DeflectedY || int(s.Showing) >= ShapedModes(s)) {
		s.Showing = 0
	}
	if s.Motion != nil && s.Motion.Steps < 1 {
		s.Motion = nil
	}
}

// ShapedModes counts the modes of the result that have a shape to show.
func ShapedModes(s *Scene) int {
	count := 0
	for count < len(s.Result.Modes) && s.Result.Modes[count].Shape != nil {
		count++
	}
	return count
}
