package compare

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const (
	storeyParam app.Param = "compare.storey"
	memberParam app.Param = "compare.member"
)

type memberRequest struct {
	Project *model.Project
	Member  study.Member
}

var memberJob = job.Define("scenario-member", func(r memberRequest, _ func(float64)) (*study.MemberPeaks, error) {
	return app.WorkerSession.MemberPeaks(r.Project, r.Member)
})

func (v *view) member(c *ui.Context, compared comparison.Comparison) g.Node {
	p := v.app.Project()
	var storeys, names []ui.Option[string]
	for i, storey := range p.Storeys {
		storeys = append(storeys, ui.Opt(strconv.Itoa(i), storey.Name))
	}
	storeyList := app.Choice(v.app, storeyParam, "compare-storey", c.T("Piso", "Storey"), storeys...)
	storey, _ := strconv.Atoi(storeyList.Value)
	members := study.MembersOf(p, storey)
	if len(members) == 0 {
		return ui.Empty(c.T("No hay elementos", "There are no members"),
			c.T("Un modelo de pisos no tiene columnas, vigas ni placas que comparar.", "A storey model has no columns, beams or walls to compare."))
	}
	for i, m := range members {
		names = append(names, ui.Opt(strconv.Itoa(i), wording.Capitalise(wording.Place(c.Locale, model.Place{Part: m.Part, At: m.At}))))
	}
	memberList := app.Choice(v.app, memberParam, "compare-member", c.T("Elemento", "Member"), names...)
	chosen, _ := strconv.Atoi(memberList.Value)

	var notes g.Group
	running := false
	compared.Entries = slices.Clone(compared.Entries)
	for i, e := range compared.Entries {
		live := &v.analyses[e.Name].member
		live.Follow(v.app.Jobs, memberJob, memberRequest{v.analyses[e.Name].applied, members[chosen]})
		if running = running || live.Running(); len(live.Problems) == 0 {
			compared.Entries[i].Peaks = live.Value
		} else {
			notes = append(notes, ui.Note(tone.Warn, comparison.Name(c.Locale, e.Name)+". "+wording.Error(c.Locale, live.Problems)))
		}
	}
	forces := compared.MemberForces(c.Locale)
	return g.Group{ui.Fields(ui.Select(c, storeyList), ui.Select(c, memberList)), notes,
		ui.Stale(running, c.Table(forces[0]), tables(c, compared, forces[1:]...)),
		ui.Muted(c.T("Son los mayores valores absolutos, de eje a eje, con el sismo modal de diseño y las combinaciones de cada norma. En una placa son los de todo su grupo, y h es su largo.",
			"These are the largest magnitudes, from centre to centre, under the modal design earthquake and each standard's combinations. A wall's are its whole pier's, and h is its length."))}
}
