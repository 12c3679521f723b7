package records

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestARepeatedMotionIsNoPair(t *testing.T) {
	p, s := fixture.Building("frame-3"), newSession()
	repeated(p, 3, 1)
	first, last := p.Records[0], p.Records[2]
	times := func(factor float64, values []float64) []float64 {
		return floats.ScaleTo(make([]float64, len(values)), factor, values)
	}
	delayed := func(values []float64) []float64 { return append(make([]float64, 37), values...) }
	for name, c := range map[string]struct {
		dt    float64
		x, y  []float64
		cause check.Remark
	}{
		"copied":     {first.Dt, first.X, first.Y, repeatsAnother},
		"scaled":     {first.Dt, times(-3, first.X), times(0.5, first.Y), repeatsAnother},
		"swapped":    {first.Dt, first.Y, first.X, repeatsAnother},
		"delayed":    {first.Dt, delayed(first.X), delayed(first.Y), repeatsAnother},
		"one motion": {last.Dt, last.X, times(-0.8, last.X), hasOneMotion},
	} {
		p.Records[2] = model.Record{Name: name, Dt: c.dt, X: c.x, Y: c.y}
		r := fixture.Must(s.History(p, nil))
		pairs := r.Checks.Of(PairsRule)[0]
		isNamed := slices.ContainsFunc(pairs.Inputs, func(input check.Input) bool { return input.Text == name })
		if pairs.Status != check.Fail || pairs.Result.Value != 2 || !slices.Contains(pairs.Remarks, c.cause) || !isNamed || r.Records[2].Counted {
			t.Errorf("%s: %+v", name, pairs)
		}
	}
}

func TestRealRecordsRepeatNoOther(t *testing.T) {
	p := fixture.Building("frame-3")
	p.Records = corpus(t, "peer-at2/RSN*")
	if pairs := fixture.Must(newSession().Suite(p, nil)).Pairs(); pairs != 7 {
		t.Errorf("%d of the 7 pairs count", pairs)
	}
}
