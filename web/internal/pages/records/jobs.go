package records

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// comparison asks for one component of a record at two stages.
type comparison struct {
	Record    model.Record
	Component int
	Stages    [2]records.Stage
}

type spectraRequest struct {
	Record  model.Record
	Stage   records.Stage
	Damping float64
}

// spot is a place in the building, in one run.
type spot struct {
	Project         *model.Project
	Run             records.Shaking
	Storey, Section int
}

var (
	compareJob = job.Define("records.compare", func(in comparison, _ func(float64)) (traces [2]records.Trace, err error) {
		for i, stage := range in.Stages {
			if traces[i], err = records.Inspect(&in.Record, in.Component, stage); err != nil {
				break
			}
		}
		return traces, err
	})
	spectraJob = job.Define("records.spectra", func(in spectraRequest, progress func(float64)) (records.Spectra, error) {
		return records.SpectraOf(&in.Record, in.Stage, in.Damping, progress)
	})
	suiteJob = job.Define("records.suite", func(p *model.Project, progress func(float64)) (*records.Suite, error) {
		return app.WorkerSession.Records().Suite(p, progress)
	})
	filmJob = job.Define("records.film", func(in spot, _ func(float64)) (records.Film, error) {
		return app.WorkerSession.Records().Film(in.Project, in.Run)
	})
	storeyJob = job.Define("records.storey", func(in spot, _ func(float64)) (records.Traces, error) {
		return app.WorkerSession.Records().Traces(in.Project, in.Run, in.Storey)
	})
	membersJob = job.Define("records.members", func(in spot, progress func(float64)) ([]records.Section, error) {
		return app.WorkerSession.Records().Members(in.Project, in.Storey, progress)
	})
	sectionJob = job.Define("records.section", func(in spot, _ func(float64)) (records.ForceTraces, error) {
		traces, err := app.WorkerSession.Records().MemberTraces(in.Project, in.Run, in.Storey, in.Section)
		for i, tension := range traces.Forces[forces.Axial] {
			traces.Forces[forces.Axial][i] = -tension // P is shown positive in compression
		}
		return traces, err
	})
)

// results follow the project while their tab is on show.
type results struct {
	processed, matched job.Live[comparison, [2]records.Trace]
	spectra            job.Live[spectraRequest, records.Spectra]
	suite              job.Live[*model.Project, *records.Suite]
	film               job.Live[spot, records.Film]
	storey             job.Live[spot, records.Traces]
	members            job.Live[spot, []records.Section]
	section            job.Live[spot, records.ForceTraces]
}

// stopResults frees the workers for another tab.
func (r *results) stopResults() {
	for _, live := range []interface {
		Running() bool
		Reset()
	}{&r.processed, &r.matched, &r.spectra, &r.suite, &r.film, &r.storey, &r.members, &r.section} {
		if live.Running() {
			live.Reset()
		}
	}
}

// follow keeps a result up to date and renders it, with the input that it belongs to.
func follow[In, Out any](s *screen, id string, live *job.Live[In, Out], j job.Job[In, Out], in In, render func(In, Out) g.Node) g.Node {
	live.Follow(s.app.Jobs, j, in)
	return show(s, id, live, render)
}

func show[In, Out any](s *screen, id string, live *job.Live[In, Out], render func(In, Out) g.Node) g.Node {
	switch {
	case len(live.Problems) > 0 && !live.Running():
		return s.Problems(id+"-failure", live.Problems)
	case live.Ready:
		return h.Div(h.Class("followed"), ui.Stale(live.Stale(), render(live.For, live.Value)),
			g.If(live.Running(), s.Progress(id+"-progress", s.T("Calculando…", "Working…"), live.Progress(), nil)))
	}
	return s.Progress(id+"-progress", s.T("Calculando…", "Working…"), live.Progress(), nil)
}

// work is some tasks that end together.
type work struct {
	label string
	tasks []*job.Task
}

// begin runs a job on each input, and hands over all the outputs at once. What fails is reported, and its output left zero.
func begin[In, Out any](s *screen, label string, j job.Job[In, Out], inputs []In, finish func([]Out)) {
	w, outputs, left := &work{label: label}, make([]Out, len(inputs)), len(inputs)
	if left == 0 {
		return
	}
	s.work = w
	for i, in := range inputs {
		w.tasks = append(w.tasks, j.Start(s.app.Jobs, in, func(out Out, err error) {
			if err != nil {
				s.app.Report(err)
			} else {
				outputs[i] = out
			}
			if left--; left == 0 {
				if s.work == w {
					s.work = nil
				}
				finish(outputs)
			}
		}))
	}
}

func (s *screen) workProgress() g.Node {
	w := s.work
	if w == nil {
		return nil
	}
	done := 0.0
	for _, task := range w.tasks {
		if task.Running() {
			done += task.Progress
		} else {
			done++
		}
	}
	return s.Progress("records-work", w.label, done/float64(len(w.tasks)), func() {
		// The last first, so that no waiting task starts only to be stopped.
		for i := len(w.tasks) - 1; i >= 0; i-- {
			w.tasks[i].Cancel()
		}
		s.work = nil
	})
}
