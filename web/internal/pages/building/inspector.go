package building

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// inspector shows the inputs of whatever is in hand: a tool, a selection, an axis, or else the storey.
func (v *view) inspector(c *ui.Context) g.Node {
	if v.plan() == nil {
		return nil
	}
	var inputs g.Node
	switch {
	case v.tool.draws() != "":
		inputs = v.toolInputs(c)
	case len(v.selection) > 0:
		inputs = v.selectionInputs(c)
	case v.chosenAxis != nil:
		inputs = v.axisInputs(c, *v.chosenAxis)
	default:
		inputs = g.Group{v.storeyInputs(c), v.gridInputs(c)}
	}
	// The problems come last, so that a field does not jump while one is typed in.
	return g.Group{h.Div(h.ID("inspector"), inputs), v.problemList(c, v.app.Analysis().Problems)}
}

func (v *view) selectionInputs(c *ui.Context) g.Node {
	selected := subject{view: v, id: "member", plan: v.plan(), members: v.selection, change: v.changeProperties}
	var groups g.Group
	for _, part := range layout.Parts {
		members := v.selection.Only(part)
		if len(members) == 0 {
			continue
		}
		title := strconv.Itoa(len(members)) + " " + partName(c.Locale, part, len(members))
		if len(v.selection) == 1 {
			title = wording.Capitalise(wording.Member(c.Locale, v.app.Project(), v.plan().PlaceOf(part, members[0].Index)))
		}
		if len(members) == len(v.selection) {
			groups = append(groups, ui.Group(title, v.reachNote(c), selected.form(c, part), v.position(c)))
			continue
		}
		groups = append(groups, ui.Group("", c.Disclosure(ui.Disclosure{ID: "selected-" + string(part), Summary: g.Text(title), Body: func() g.Node {
			return g.Group{selected.form(c, part),
				c.Button(ui.Button{ID: "only-" + string(part), Label: c.T("Seleccionar solo este grupo", "Select this group alone"), Do: func() { v.choose(members) }})}
		}})))
	}
	return g.Group{groups, v.arrangeInputs(c)}
}

// reachNote says in which storeys the selection lies, since an edit changes them all.
func (v *view) reachNote(c *ui.Context) g.Node {
	p := v.app.Project()
	var storeys []int
	for _, name := range v.scope() {
		if len(v.editable(p.Plan(name), v.selection.Twins(v.plan(), p.Plan(name)))) > 0 {
			storeys = append(storeys, layout.StoreysOf(p, name)...)
		}
	}
	slices.Sort(storeys)
	return g.If(len(storeys) > 1, h.P(h.ID("reach"), h.Class("muted"), g.Text(c.Tf("En los pisos %s.", "In storeys %s.", wording.StoreyRuns(p, storeys)))))
}

// editable leaves a roof's slabs out when a floor's are selected, and the reverse: their loads differ.
func (v *view) editable(plan *model.Plan, twins layout.Selection) layout.Selection {
	slabs := layout.Slabs.Selected(v.plan(), v.selection)
	return twins.Where(func(m layout.Member) bool {
		return m.Part != model.PartSlab || slices.ContainsFunc(slabs, func(slab *model.Slab) bool { return slab.Roof == plan.Slabs[m.Index].Roof })
	})
}

func (v *view) changeProperties(change func(*model.Plan, layout.Selection)) {
	v.alter(func(plan *model.Plan, s layout.Selection) { change(plan, v.editable(plan, s)) })
}
