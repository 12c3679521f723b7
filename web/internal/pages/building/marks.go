package building

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/layout"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/edit"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// mark is a problem at a place of a plan. member is nil if it is about a point alone.
type mark struct {
	model.Problem
	member *layout.Member
}

// storeyOf returns the storey that a problem is in, or −1.
func storeyOf(p *model.Project, place model.Place) int {
	return slices.IndexFunc(p.Storeys, func(s model.Storey) bool {
		return place.Storey == s.Name || place.Storey == "" && place.Plan != "" && place.Plan == s.Plan
	})
}

// memberAt trusts a place's index only if the member is still there: the problem may be of a scenario, or an edit behind.
func memberAt(plan *model.Plan, place model.Place) *layout.Member {
	if plan == nil || place.Index >= layout.Count(plan, place.Part) || len(place.At) > 0 && !slices.Equal(plan.PlaceOf(place.Part, place.Index).At, place.At) {
		return nil
	}
	return &layout.Member{Part: place.Part, Index: place.Index}
}

// marks returns the problems on the plan on show.
func (e *editor) marks(problems model.Problems) []mark {
	p, plan := e.app.Project(), e.plan()
	var marks []mark
	for _, problem := range problems {
		storey := storeyOf(p, problem.Place)
		if m := memberAt(plan, problem.Place); storey >= 0 && p.Storeys[storey].Plan == plan.Name && (m != nil || len(problem.Place.At) > 0) {
			marks = append(marks, mark{problem, m})
		}
	}
	return marks
}

func (w planWidget) paintMarks(picture *canvas.Picture) {
	colors := map[model.Severity]canvas.Color{model.Fatal: canvas.Fail, model.Warning: canvas.Warn, model.Note: canvas.Accent}
	for _, m := range w.marks {
		color, shape := colors[m.Severity], model.Polygon(m.Place.At)
		if m.member != nil {
			shape = m.member.Shape(w.plan())
			w.drawing().Outline(picture, w.plan(), layout.Selection{*m.member}, canvas.Style{Fill: color.Faded(0.3), Stroke: color, Width: 2})
		}
		low, high := shape.Bounds()
		at := w.camera.ToScreen(low.Add(high).Scale(0.5)).Add(canvas.Pt(12, -12))
		picture.Circle(at, 8, canvas.Filled(color))
		picture.Text(at, "!", canvas.Font{Color: canvas.Surface, Bold: true, Align: canvas.Centre})
	}
}

// problemList words the problems that can be mended on this page, each with a button that goes to its member.
func (v *view) problemList(c *ui.Context, problems model.Problems) g.Node {
	const most = 3
	p := v.app.Project()
	var notes g.Group
	if roofs := edit.RoofsUnderFloors(p); len(roofs) > 0 {
		notes = append(notes, ui.Note(tone.Warn, c.Tf("Hay pisos intermedios con cargas de azotea: %s. Deles planta propia y elija el uso de sus losas.",
			"Some storeys under the top have a roof's loads: %s. Give them their own plan and choose their slabs' use.", wording.StoreyRuns(p, roofs))))
	}
	count := 0
	for _, problem := range problems {
		storey, part := storeyOf(p, problem.Place), problem.Place.Part
		if storey < 0 && part != model.PartSection && part != model.PartMaterial {
			continue
		}
		if count++; count > most {
			continue
		}
		notes = append(notes, ui.Note(tone.OfProblem(problem), wording.Problem(c.Locale, problem),
			g.If(storey < 0 || len(problem.Place.At) > 0 || storey != v.storey(),
				c.Button(ui.Button{ID: "problem-" + strconv.Itoa(count), Label: c.T("Mostrar", "Show"), Do: func() { v.goTo(problem.Place) }}))))
	}
	if len(notes) == 0 {
		return nil
	}
	return h.Section(h.ID("building-problems"), h.Class("group"), h.H2(g.Text(c.T("Por revisar", "To look at"))), notes,
		g.If(count > most, ui.Muted(c.Tf("Y %d más.", "And %d more.", count-most))))
}

func (v *view) goTo(place model.Place) {
	switch place.Part {
	case model.PartSection:
		v.section = place.Index
		v.showTab(sectionsTab)
	case model.PartMaterial:
		v.material = place.Index
		v.showTab(materialsTab)
	default:
		v.showTab(planTab)
		v.showStorey(storeyOf(v.app.Project(), place))
		if m := memberAt(v.plan(), place); m != nil {
			v.takeTool(selectTool)
			v.choose(layout.Selection{*m})
		}
		if len(place.At) > 0 {
			v.camera.Reveal(place.At[0])
		}
	}
}
