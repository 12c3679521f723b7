package soil

import (
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// Step is one line of the calculation of a body's springs. Its numbers are in kN, m and s.
type Step struct {
	Symbol string
	// Formula names earlier steps in braces, as in "{G}·{B}". It is empty for a datum.
	Formula   string
	Value     float64
	Dimension model.Dimension
}

// Working is the calculation of a body's springs and dashpots.
type Working struct {
	// Common holds the data and whatever several freedoms use.
	Common []Step
	// Freedoms go along x, y and z, then about x, y and z.
	Freedoms [fe.NodeDOFs][]Step
}

// worksheet is a calculation under way.
type worksheet struct {
	Working
	springs, dashpots [fe.NodeDOFs]float64
}

// common writes a step down and returns its value.
func (w *worksheet) common(symbol, formula string, value float64, d model.Dimension) float64 {
	w.Common = append(w.Common, Step{symbol, formula, value, d})
	return value
}

func (w *worksheet) datum(symbol string, value float64, d model.Dimension) float64 {
	return w.common(symbol, "", value, d)
}

// step writes down a step of one freedom and returns its value.
func (w *worksheet) step(freedom int, symbol, formula string, value float64, d model.Dimension) float64 {
	w.Freedoms[freedom] = append(w.Freedoms[freedom], Step{symbol, formula, value, d})
	return value
}

func (w *worksheet) spring(freedom int, formula string, value float64) float64 {
	w.springs[freedom] = value
	return w.step(freedom, "k", formula, value, byMotion(freedom, model.Spring, model.RotarySpring))
}

func (w *worksheet) dashpot(freedom int, formula string, value float64) {
	w.dashpots[freedom] = value
	w.step(freedom, "c", formula, value, byMotion(freedom, model.Dashpot, model.RotaryDashpot))
}

// byMotion chooses by whether a freedom is a translation or a rotation.
func byMotion[T any](freedom int, translation, rotation T) T {
	if freedom < fe.RX {
		return translation
	}
	return rotation
}

// calculate finds a body's springs and dashpots by the report's model.
func (r *Report) calculate(body *Body) *worksheet {
	w := &worksheet{}
	switch r.Soil.Model {
	case model.NIST:
		w.nist(body, r)
	case model.SNIP:
		w.snip(body, r.Soil)
	case model.Barkan:
		w.barkan(body, r.Soil)
	case model.Given:
		for i := range fe.NodeDOFs {
			w.spring(i, "", body.Springs[i])
			w.dashpot(i, "", body.Dashpots[i])
		}
	}
	return w
}

// Working returns the calculation behind one body's springs and dashpots.
func (r *Report) Working(body int) Working { return r.calculate(&r.Bodies[body]).Working }
