package canvas

import (
	"cmp"
	"math"
)

// Clock is the time of an animation. Several widgets may run one, and then move together.
type Clock struct {
	// Time is in s.
	Time    float64
	Playing bool
	// Speed multiplies the passing of time; 1 when zero.
	Speed float64
	// Slider is the id of the page's slider that follows the time, if there is one.
	Slider string
	// frame is the time of the last frame that moved the clock.
	frame float64
}

// Run moves a playing clock on to a picture's frame, back to zero after a duration, and asks for the next frame.
func (c *Clock) Run(p *Picture, duration float64) {
	if p.Paper || !(duration > 0) {
		return
	}
	if c.Playing {
		if p.Elapsed > 0 && c.frame != p.screen.Time {
			c.Time, c.frame = math.Mod(c.Time+p.Elapsed*cmp.Or(c.Speed, 1), duration), p.screen.Time
		}
		p.Animate()
	}
	c.Time = min(c.Time, duration)
	if c.Slider != "" {
		p.MoveSlider(c.Slider, c.Time)
	}
}
