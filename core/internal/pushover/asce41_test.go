package pushover

import (
	"math"
	"testing"
)

func TestASCE41Tables(t *testing.T) {
	for name, c := range map[string]struct{ got, want Backbone }{
		"ductile beam":   {beamCondition{-0.1, 0.1, true}.backbone(), Backbone{0.025, 0.05, 0.2, 0.010, 0.025, 0.05}},
		"brittle beam":   {beamCondition{0.6, 0.6, false}.backbone(), Backbone{0.005, 0.01, 0.2, 0.0015, 0.005, 0.01}},
		"halfway beam":   {beamCondition{0.25, 0.375, true}.backbone(), Backbone{0.02, 0.035, 0.2, 0.00625, 0.02, 0.035}},
		"beam in shear":  {shearControlled(false), Backbone{0.003, 0.01, 0.2, 0.0015, 0.005, 0.01}},
		"usual column":   {columnCondition{0.2, 0.005, 0.5, 0.05}.backbone(), Backbone{0.02505, 0.056667, 0.16, 0.0037575, 0.028333, 0.039667}},
		"light column":   {columnCondition{0, 0.005, 0.1, 0.05}.backbone(), Backbone{0.04055, 0.09, 0.24, 0.005, 0.035, 0.049}},
		"crushed column": {columnCondition{0.7, 0.03, 0.5, 0.05}.backbone(), Backbone{0.011425, 0.011425, 0, 0.00171375, 0.0057125, 0.0079975}},
	} {
		g, w := c.got, c.want
		for _, miss := range []float64{g.A - w.A, g.B - w.B, g.C - w.C, g.IO - w.IO, g.LS - w.LS, g.CP - w.CP} {
			if !(math.Abs(miss) < 1e-6) {
				t.Errorf("%s: got %+v, want %+v", name, g, w)
				break
			}
		}
	}
}

// The column is 0.5 m square, of 25 MPa, with 284 mm² of 420 MPa in each set of hoops. So d is 0.4 m, and 0.5·√f'c·0.8·Ag is 500 kN.
func TestColumnShearStrengthByHand(t *testing.T) {
	for _, c := range []struct{ height, compression, spacing, want float64 }{
		{2.4, 0, 0.1, 500.0/3 + 477.12},
		{2.4, 1875, 0.1, 2*500.0/3 + 477.12},
		{5, -300, 0.35, 500.0/4 + 0.5*136.32},
		{1, 0, 0.4, 500.0 / 2},
	} {
		got := columnWeb{0.25, 0.5, 284e-6, c.spacing, 25 * mpa, 420 * mpa}.strength(c.height, c.compression)
		if math.Abs(got-c.want) > 1e-6 {
			t.Errorf("%+v: got %g", c, got)
		}
	}
}
