package soil

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// typedFootings edits the footings whose sizes the user gives.
func (s *screen) typedFootings() g.Node {
	type footing = model.Footing
	columns := []ui.SheetColumn[footing]{
		ui.NumberColumn("x", model.Length, ui.Range{}, func(f *footing) *float64 { return &f.Centre[0] }),
		ui.NumberColumn("y", model.Length, ui.Range{}, func(f *footing) *float64 { return &f.Centre[1] }),
		ui.NumberColumn("Lx", model.Length, ui.Positive, func(f *footing) *float64 { return &f.Size[0] }),
		ui.NumberColumn("Ly", model.Length, ui.Positive, func(f *footing) *float64 { return &f.Size[1] }),
		ui.OptionalColumn(s.T("Espesor", "Thickness"), model.Length, ui.NotNegative, func(f *footing) *float64 { return &f.Thickness }),
	}
	if s.foundation.Springs.Model == model.Given {
		for i, motion := range soil.Freedoms {
			columns = append(columns, ui.OptionalColumn("k"+motion.Subscript, motion.Spring, ui.NotNegative, func(f *footing) *float64 { return &f.K[i] }))
		}
		for i, motion := range soil.Freedoms {
			columns = append(columns, ui.OptionalColumn("c"+motion.Subscript, motion.Dashpot, ui.NotNegative, func(f *footing) *float64 { return &f.C[i] }))
		}
	}
	var sized []footing
	for _, body := range s.bodies() {
		if body.Sized {
			sized = append(sized, footing{Centre: body.Centre, Size: body.Size})
		}
	}
	set := func(rows []footing) { s.edit(func(f *model.Foundation) { f.Footings = rows }) }
	typed := s.foundation.Footings
	return ui.Stack(
		ui.EditSheet(s.Context, ui.Sheet[footing]{
			ID: "soil-typed", Title: s.T("Zapatas con dimensiones propias", "Footings with sizes of your own"), Columns: columns, Rows: typed, Set: set,
			New: func([]footing) footing {
				if len(sized) > 0 {
					return sized[0]
				}
				return footing{Size: [2]float64{1.5, 1.5}}
			},
		}),
		ui.Muted(s.T("Cada una lleva todo lo que se apoya en ella; x e y son su centro. Las celdas vacías toman el valor general.",
			"Each carries whatever stands on it; x and y are its centre. Empty cells take the general value.")),
		ui.Row(
			s.Button(ui.Button{
				ID: "soil-keep-sizes", Label: s.T("Pasar aquí las dimensionadas", "Bring the sized ones here"), Disabled: len(sized) == 0 || s.analysis.Stale,
				Do: func() { set(append(typed[:len(typed):len(typed)], sized...)) },
			}),
			s.Button(ui.Button{ID: "soil-drop-sizes", Label: s.T("Vaciar la tabla", "Empty the table"), Disabled: len(typed) == 0, Do: func() { set(nil) }})))
}
