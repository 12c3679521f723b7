package listen

import (
	"math"
	"slices"
	"time"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// Player is the state of one control. The zero value is ready to use.
type Player struct {
	// speed is zero until the user chooses one.
	speed float64
	// plays counts the sounds begun, so that the end of one does not stop the next.
	plays   int
	playing bool
}

var speeds = []float64{1, 10, 20, 50, 100, 200, 500, 1000, 5000}

// fastestRate, in samples per second, is well within what browsers play.
const fastestRate = 400_000

// Control renders a button that plays or stops a series with a step of dt seconds, and a list of speeds with the id ID-speed.
func (p *Player) Control(c *ui.Context, id string, values []float64, dt float64) g.Node {
	var options []ui.Option[float64]
	offered := slices.DeleteFunc(slices.Clone(speeds), func(speed float64) bool { return speed > 1 && speed/dt > fastestRate })
	for _, speed := range offered {
		options = append(options, ui.Opt(speed, "× "+i18n.Plain(speed)))
	}
	speed := p.speed
	if !slices.Contains(offered, speed) {
		speed = audibleSpeed(values, dt, offered)
	}
	button := ui.Button{
		ID: id, Label: c.T("Escuchar", "Listen"), Icon: ui.IconPlay, Disabled: len(values) < 2,
		Hint: c.T("Acelera la vibración hasta que se pueda oír", "Speeds the vibration up until it can be heard"),
		Do:   func() { p.play(c, values, speed/dt) },
	}
	if p.playing {
		button.Label, button.Icon = c.T("Detener", "Stop"), ui.IconPause
		button.Do = func() { p.playing = false; c.Host.Play(nil, 0) }
	}
	return ui.Row(c.Button(button), ui.BareSelect(c, ui.Choice[float64]{
		ID: id + "-speed", Label: c.T("Velocidad del sonido", "Playback speed"), Value: speed, Options: options,
		Set: func(speed float64) { p.speed = speed; p.play(c, values, speed/dt) },
	}))
}

func (p *Player) play(c *ui.Context, values []float64, perSecond float64) {
	sound := normalised(values)
	if sound == nil {
		c.Notify(tone.Info, c.T("No hay nada que oír: la señal no varía.", "There is nothing to hear: the signal does not vary."))
		return
	}
	c.Host.Play(sound, perSecond)
	p.plays++
	p.playing = true
	this := p.plays
	c.Host.After(time.Duration(float64(len(sound))/perSecond*float64(time.Second)), func() {
		if p.plays == this && p.playing {
			p.playing = false
			c.Refresh()
		}
	})
}

// audibleSpeed returns the least speed that brings the series' mean frequency to what a
// small loudspeaker gives, unless the sound would then be over too soon to be heard.
func audibleSpeed(values []float64, dt float64, offered []float64) float64 {
	const pitch, shortest, sampled = 200, 0.5, 4000
	var sum, squares, steps, count float64
	for i := 1; i < len(values); i += len(values)/sampled + 1 {
		v, step := values[i]-values[0], values[i]-values[i-1]
		sum, squares, steps, count = sum+v, squares+v*v, steps+step*step, count+1
	}
	frequency := math.Sqrt(steps/(squares-sum*sum/count)) / (2 * math.Pi * dt)
	for i, speed := range offered[:len(offered)-1] {
		if speed*frequency >= pitch || float64(len(values))*dt/offered[i+1] < shortest {
			return speed
		}
	}
	return offered[len(offered)-1]
}

// normalised removes the offset and fills the range of a sound, with ends that do not click. It is nil for a constant.
func normalised(values []float64) []float32 {
	if len(values) == 0 || slices.Min(values) == slices.Max(values) {
		return nil
	}
	mean := 0.0
	for _, v := range values {
		mean += v / float64(len(values))
	}
	const loudness = 0.9
	gain := loudness / max(slices.Max(values)-mean, mean-slices.Min(values))
	fade := max(1, float64(len(values))/500)
	sound := make([]float32, len(values))
	for i, v := range values {
		sound[i] = float32((v - mean) * gain * min(1, float64(min(i, len(values)-1-i))/fade))
	}
	return sound
}
