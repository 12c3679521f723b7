package listen

import (
	"math"
	"slices"
	"testing"
)

func sine(frequency, seconds, dt float64) []float64 {
	values := make([]float64, int(seconds/dt))
	for i := range values {
		values[i] = 9.8 + 0.01*math.Sin(2*math.Pi*frequency*float64(i)*dt)
	}
	return values
}

func TestTheSpeedMakesAToneAudible(t *testing.T) {
	for _, c := range []struct{ frequency, seconds, dt, want float64 }{
		{3, 600, 0.01, 100}, {3, 30, 0.01, 50}, {440, 2, 1.0 / 8000, 1},
	} {
		if got := audibleSpeed(sine(c.frequency, c.seconds, c.dt), c.dt, speeds); got != c.want {
			t.Errorf("%g Hz for %g s: speed %g, want %g", c.frequency, c.seconds, got, c.want)
		}
	}
}

func TestASoundFillsItsRangeWhateverTheOffset(t *testing.T) {
	sound := normalised(sine(2.5, 20, 0.01))
	if least, greatest := slices.Min(sound), slices.Max(sound); math.Abs(float64(least+0.9)) > 1e-3 || math.Abs(float64(greatest-0.9)) > 1e-3 {
		t.Errorf("from %g to %g", least, greatest)
	}
	if normalised([]float64{2, 2, 2}) != nil {
		t.Error("a constant sounds")
	}
}
