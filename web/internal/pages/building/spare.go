package building

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// withSparePlans adds the plans that no storey uses to the list of storeys, under negative numbers.
func (v *view) withSparePlans(c *ui.Context, choice ui.Choice[int]) ui.Choice[int] {
	p := v.app.Project()
	for i, plan := range p.Plans {
		if len(layout.StoreysOf(p, plan.Name)) > 0 {
			continue
		}
		choice.Options = append(choice.Options, ui.Opt(-1-i, c.Tf("Sin pisos · %s", "No storeys · %s", plan.Name)))
		if plan.Name == v.spare {
			choice.Value = -1 - i
		}
	}
	choice.Set = func(chosen int) {
		if chosen >= 0 {
			v.showStorey(chosen)
			return
		}
		v.spare = p.Plans[-1-chosen].Name
		v.catchUp()
	}
	return choice
}

func spareNote(c *ui.Context) g.Node {
	return ui.Group("", ui.Note(tone.Info, c.T(
		"Ningún piso usa esta planta, así que lo que dibuje no cambia el resultado hasta que la asigne en «Pisos» o en un escenario.",
		"No storey uses this plan, so what you draw changes no result until you assign it under “Storeys” or in a scenario.")))
}
