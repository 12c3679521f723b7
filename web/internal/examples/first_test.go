package examples

import (
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/verdict"
)

func TestTheFirstBuildingIsWhatItsCardSays(t *testing.T) {
	p := First()
	r, err := study.Analyze(p)
	if err != nil {
		t.Fatal(err)
	}
	if system := r.E030.Detected.System; !r.Summary.Passes || system.X != model.RCDual || system.Y != model.RCDual {
		t.Errorf("it is %v, with %+v", system, r.Summary)
	}
	if v, err := verdict.Of(new(study.Session), p); err != nil || v.Status != verdict.Pass {
		t.Errorf("its verdict is %+v (%v)", v, err)
	}
	for i := range p.Plans {
		p.Plans[i].Walls = slices.DeleteFunc(p.Plans[i].Walls, func(w model.Wall) bool { return w.From[0] > 10 })
	}
	if r, err = study.Analyze(p); err != nil || r.Storeys[0].CentreOfMass[0]-r.Storeys[0].CentreOfRigidity[0] < 2 {
		t.Errorf("without the walls of one side: %v, %+v", err, r)
	}
}

// The study's storey model has an exact period of 0.6185 s and a base shear, by CQC, of 663.8 tonf.
func TestCajamarcaStoreyModel(t *testing.T) {
	r, err := study.Analyze(cajamarcaStoreys())
	if err != nil {
		t.Fatal(err)
	}
	if period, shear := r.Summary.Period.Y, r.Spectral.Y.BaseShear/model.Gravity; math.Abs(period-0.6185) > 5e-5 || math.Abs(shear-663.8) > 0.05 {
		t.Errorf("T = %.5f s and V = %.2f tonf", period, shear)
	}
}
