package memberpicker

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var parts = []model.Part{model.PartColumn, model.PartWall, model.PartBeam, model.PartBrace}

// Picker chooses members of a building with plans.
type Picker struct {
	// ID starts those of its controls.
	ID string
	// Project is the one on show, and Edit changes the one that keeps the choice.
	Project *model.Project
	Edit    func(change func(*model.Project))
	// Storey, from 0, is the one that members are offered from.
	Storey    int
	SetStorey func(int)
	// Picking says that the 3D view is open.
	Picking *bool
}

// indexOf returns the position of a member among the chosen ones, or -1. Any wall of a pier stands for it.
func (k Picker) indexOf(m scene.Member) int {
	p := k.Project
	return slices.IndexFunc(p.Chosen, func(chosen model.ChosenMember) bool {
		if chosen.Part != m.Part || chosen.Storey != p.Storeys[m.Storey].Name {
			return false
		}
		_, index, found := p.Find(chosen)
		return found && (index == m.Index || m.Part == model.PartWall && isOnePier(p.Plan(p.Storeys[m.Storey].Plan), index, m.Index))
	})
}

func isOnePier(plan *model.Plan, a, b int) bool {
	return plan.Walls[a].Pier != "" && plan.Walls[a].Pier == plan.Walls[b].Pier
}

// toggle chooses a member, or drops it.
func (k Picker) toggle(m scene.Member) {
	if i := k.indexOf(m); i >= 0 {
		k.drop(i)
		return
	}
	k.Edit(func(p *model.Project) { p.Chosen = append(p.Chosen, k.Project.Choose(m.Storey, m.Part, m.Index)) })
}

func (k Picker) drop(chosen int) {
	k.Edit(func(p *model.Project) {
		if p.Chosen = slices.Delete(p.Chosen, chosen, chosen+1); len(p.Chosen) == 0 {
			p.Chosen = nil // as a file without the key is read
		}
	})
}

// list offers those of the storey that are not chosen yet, each under the value "part-index".
func (k Picker) list(c *ui.Context) ui.Choice[string] {
	list := ui.Choice[string]{ID: k.ID + "-member", Label: c.T("Agregar", "Add"), Options: []ui.Option[string]{ui.Opt("", c.T("Elija…", "Choose…"))}}
	members, listed := map[string]scene.Member{}, map[string]bool{}
	plan := k.Project.Plan(k.Project.Storeys[k.Storey].Plan)
	for _, part := range parts {
		for i := 0; plan != nil && i < layout.Count(plan, part); i++ {
			m, name := scene.Member{Storey: k.Storey, Part: part, Index: i}, memberforces.Name(c.Locale, k.Project, k.Storey, part, i)
			if key := string(part) + "-" + strconv.Itoa(i); !listed[name] && k.indexOf(m) < 0 {
				list.Options, members[key], listed[name] = append(list.Options, ui.Opt(key, name)), m, true
			}
		}
	}
	list.Set = func(key string) {
		if key != "" {
			k.toggle(members[key])
		}
	}
	return list
}

// Inputs renders the controls that add a member, and the members that are chosen.
func (k Picker) Inputs(c *ui.Context) g.Node {
	storeys := ui.Choice[int]{ID: k.ID + "-storey", Label: c.T("Piso", "Storey"), Value: k.Storey, Set: k.SetStorey}
	for i, storey := range slices.Backward(k.Project.Storeys) {
		storeys.Options = append(storeys.Options, ui.Opt(i, storey.Name))
	}
	var chips g.Group
	for i, m := range k.Project.Chosen {
		name := memberforces.ChosenTitle(c.Locale, k.Project, m)
		chips = append(chips, h.Li(g.Text(name), c.Button(ui.Button{ID: k.ID + "-drop-" + strconv.Itoa(i),
			Label: c.Tf("Quitar %s", "Remove %s", name), Icon: ui.IconDelete, IconOnly: true, Look: ui.Quiet, Do: func() { k.drop(i) }})))
	}
	return g.Group{
		h.Div(h.Class("member-adder"), ui.Select(c, storeys), ui.Select(c, k.list(c)),
			c.Button(ui.Button{ID: k.ID + "-pick", Label: "3D", Hint: c.T("Elegir en 3D", "Choose in 3D"), Do: func() { *k.Picking = true }})),
		g.If(len(chips) > 0, h.Ul(h.ID(k.ID+"-chosen"), h.Class("chosen-members"), chips))}
}

// Dialog renders the view in which members are chosen by clicking them, while it is open.
func (k Picker) Dialog(c *ui.Context) g.Node {
	if !*k.Picking {
		return nil
	}
	done := func() { *k.Picking = false }
	return c.Dialog(ui.Dialog{ID: k.ID + "-picker", Title: c.T("Elija los elementos", "Choose the members"), Wide: true, Close: done,
		Body: c.Scene(scene.Scene{
			ID: k.ID + "-picker-scene", Title: c.Tf("Elegidos: %d", "Chosen: %d", len(k.Project.Chosen)), Project: k.Project, Height: 380,
			Caption:  c.T("Un clic elige un elemento, y otro lo quita.", "A click chooses a member, and another drops it."),
			Only:     k.Storey + 1,
			Hide:     func(m scene.Member) bool { return !slices.Contains(parts, m.Part) },
			Selected: func(m scene.Member) bool { return k.indexOf(m) >= 0 },
			OnPick: func(pick scene.Pick) {
				if !pick.Missed && slices.Contains(parts, pick.Part) {
					k.toggle(pick.Member)
				}
			},
		}),
		Actions: []g.Node{c.Button(ui.Button{ID: k.ID + "-picker-done", Label: c.T("Listo", "Done"), Look: ui.Primary, Do: done})}})
}
