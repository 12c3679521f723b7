package building

import (
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
)

// Examiner finds what keeps a project with plans from standing on a fixed base, time after time as it is mended.
type Examiner struct {
	// outline is the last one that gave a sound mesh, and plates are the elements of its panels.
	outline *outline
	plates  map[Plate]fe.Element
}

// Examine returns what [Build] would refuse, or a mechanism of the floors.
// It is quicker if told that nothing but pins has changed in the project since the last time.
func (e *Examiner) Examine(p *model.Project, onlyPinsChanged bool) (err error) {
	o, isKnown := e.outline, onlyPinsChanged && e.outline != nil
	if !isKnown {
		e.outline, e.plates = nil, map[Plate]fe.Element{}
		if o, err = newOutline(p); err != nil {
			return err
		}
	}
	mesh, err := o.mesh(p, nil, !isKnown)
	if err != nil {
		return err
	}
	e.outline = o
	s, err := assemble(mesh, nil, e.plates)
	if err != nil {
		return err
	}
	_, err = s.condensed.Static()
	return s.explain(err)
}
