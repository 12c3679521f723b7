package edit

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/layout"
)

func TestRenamingReachesEveryMention(t *testing.T) {
	p := dual()
	section, material := p.Sections[0].Name, p.Materials[0].Name
	p.Scenarios = []model.Scenario{{Name: "s", Sizes: []model.SectionSize{{Section: section}}, Plans: []model.Swap{{From: starter.RoofPlan, To: starter.TypicalPlan}}}}
	p.Reinforcement.Columns = []model.ColumnGroup{{Group: model.Group{Section: section}}}
	p.Pushover.Hinges = []model.Hinge{{Section: section}}
	p.Foundation = &model.Foundation{Material: material}
	Sections.Rename(p, 0, "S")
	Materials.Rename(p, 0, "M")
	Plans.Rename(p, 0, "P")
	same(t, "mentions", []string{
		p.Plans[1].Columns[0].Section, p.Scenarios[0].Sizes[0].Section, p.Reinforcement.Columns[0].Section, p.Pushover.Hinges[0].Section,
		p.Sections[1].Material, p.Plans[1].Walls[0].Material, p.Foundation.Material, p.Storeys[0].Plan, p.Scenarios[0].Plans[0].To,
	}, []string{"S", "S", "S", "S", "M", "M", "M", "P", "P"})
	Sections.Remove(p, 0)
	same(t, "what described the section", len(p.Reinforcement.Columns)+len(p.Pushover.Hinges), 0)
}

func TestAReorderedListDoesNotSwapWhatMembersUse(t *testing.T) {
	p := dual()
	before, entries := model.Clone(p), Sections.Entries(p)
	entries[0].Thing, entries[1].Thing = entries[1].Thing, entries[0].Thing
	SetSections(p, append(entries, Entry[model.Section]{Thing: entries[0].Thing}))
	same(t, "plans", p.Plans, before.Plans)
	same(t, "the repeated name", p.Sections[len(p.Sections)-1].Name, entries[0].Thing.Name+" (2)")
}

func TestNamesAndModuliFollowWhatTheyState(t *testing.T) {
	p := &model.Project{Materials: []model.Material{starter.Concrete(210)}, Sections: []model.Section{
		starter.Rectangle("C", "f'c 210", 0.3, 0.3), starter.Rectangle("C", "", 0.04, 0.3), starter.Rectangle("V1", "", 0.3, 0.6)}}
	for _, b := range []float64{0.04, 0.45} { // as "45" is typed
		ChangeSection(p, 0, func(s *model.Section) { s.B = b })
	}
	ChangeSection(p, 2, func(s *model.Section) { s.B = 0.25 })
	same(t, "names", Sections.Names(p), []string{"C45x30", "C4x30", "V130x60"})
	ChangeSection(p, 0, func(s *model.Section) { SetShape(s, model.Circle) })
	same(t, "the circle", p.Sections[0], model.Section{Name: "CØ45", Material: "f'c 210", Shape: model.Circle, Diameter: 0.45})

	SetStrength(p, 0, starter.Concrete(280).Fc)
	same(t, "the concrete", p.Materials[0], starter.Concrete(280))
	p.Materials[0].E = 2e7
	SetStrength(p, 0, starter.Concrete(350).Fc)
	same(t, "a typed modulus", p.Materials[0].E, 2e7)
	pasted := starter.Brickwork(65)
	pasted.E = 0
	SetMaterials(p, append(Materials.Entries(p), Entry[model.Material]{Thing: pasted}))
	same(t, "a material pasted without its modulus", p.Materials[1], starter.Brickwork(65))
}

func TestStoreysComeAndGoUnderTheRoof(t *testing.T) {
	p := dual()
	AddRooftop(p, "Tank")
	p.Storeys[0].Height, p.Basements = 4, 2
	p.E030.NonStructural = []model.Attachment{{Name: "parapet", Storey: "3"}, {Name: "partition", Storey: "2"}}
	p.Reinforcement.Walls = []model.WallGroup{{Group: model.Group{Members: []model.Members{{Storeys: []string{"2"}}}}}}
	SetStoreyCount(p, 5)
	same(t, "names", Storeys.Names(p), []string{"1", "2", "3", "4", "5", "Tank"})
	same(t, "the typical storeys", layout.StoreysOf(p, starter.TypicalPlan), []int{0, 1, 2, 3})
	same(t, "a new storey's height", p.Storeys[3].Height, 2.8)
	SetStoreyCount(p, 2)
	same(t, "what is on the floors", p.E030.NonStructural, []model.Attachment{{Name: "parapet", Storey: "2"}})
	same(t, "the steel of a storey that is gone", len(p.Reinforcement.Walls), 0)

	GiveOwnPlan(p, 0, starter.TypicalPlan)
	p.Plan(p.Storeys[0].Plan).Slabs[0].Outline[0][0] = -9
	same(t, "the shared plan", p.Plans[0], dual().Plans[0])
}

func TestBasementsAreNumberedDownFromTheGround(t *testing.T) {
	p := dual()
	SetStoreyCount(p, 4)
	p.E030.NonStructural = []model.Attachment{{Name: "parapet", Storey: "4"}, {Name: "pump", Storey: "1"}}
	SetBasements(p, 2)
	same(t, "names", Storeys.Names(p), []string{"-2", "-1", "1", "2"})
	same(t, "what is on the floors", p.E030.NonStructural, []model.Attachment{{Name: "parapet", Storey: "2"}, {Name: "pump", Storey: "-2"}})
	SetStoreyCount(p, 5)
	same(t, "with one more storey", Storeys.Names(p), []string{"-2", "-1", "1", "2", "3"})
	SetStoreyCount(p, 2)
	same(t, "with room for one basement", Storeys.Names(p), []string{"-1", "1"})
	SetBasements(p, 0)
	same(t, "with none", Storeys.Names(p), []string{"1", "2"})
	Storeys.Rename(p, 0, "Garage")
	SetBasements(p, 1)
	same(t, "names that were chosen", Storeys.Names(p), []string{"Garage", "2"})
}

func TestFloorsAddedUnderALoneRoofTakeASparePlanOfFloors(t *testing.T) {
	p := dual()
	SetStoreyCount(p, 1)
	SetStoreyCount(p, 3)
	same(t, "storeys", p.Storeys, dual().Storeys)
	p.Storeys[1].Plan = starter.RoofPlan
	same(t, "roofs under floors", RoofsUnderFloors(p), []int{1})
}
