package app

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// WorkerSession is the cache of the worker that a job runs in. Only jobs may use it.
var WorkerSession study.Session

var analysisJob = job.Define("analysis", func(p *model.Project, _ func(float64)) (*study.Result, error) {
	return WorkerSession.Analyze(p)
})

// Analysis is the state of the live analysis.
type Analysis struct {
	// Project is the newest project in the chosen scenario; the base, if the scenario cannot be applied.
	Project *model.Project
	// Result is the latest that succeeded, or nil. For is its project, without records or measurements.
	Result *study.Result
	For    *model.Project
	// Stale reports that there is no result of the newest project: it is Running, or it Failed.
	Stale, Running, Failed bool
	// Problems is why it failed, or else what to know of the result.
	Problems model.Problems
}

// liveAnalysis follows the open project in a worker of its own, which no other job can hold up.
type liveAnalysis struct {
	pool *job.Pool
	live job.Live[*model.Project, *study.Result]

	// applied is base in the scenario, and nil if the problems are fatal.
	base, applied *model.Project
	scenario      string
	problems      model.Problems
}

// Scenario returns the name of the scenario on show; empty is the base project.
func (a *App) Scenario() string {
	if name := a.Param(scenarioParam); a.Project().Scenario(name) != nil {
		return name
	}
	return ""
}

// SetScenario chooses the scenario on show.
func (a *App) SetScenario(name string) { a.SetParam(scenarioParam, name) }

// applied returns the project in the chosen scenario, or nil, and starts its analysis if it has changed.
func (a *App) applied() *model.Project {
	l := &a.analysis
	if l.base != a.Project() || l.scenario != a.Scenario() {
		l.base, l.scenario = a.Project(), a.Scenario()
		if l.applied, l.problems = study.InScenario(l.base, l.scenario); l.applied != nil {
			l.live.Follow(l.pool, analysisJob, WithoutSamples(l.applied))
		}
	}
	return l.applied
}

// Analysis returns the live analysis, and starts it if the project has changed.
func (a *App) Analysis() Analysis {
	applied, l := a.applied(), &a.analysis
	an := Analysis{Project: applied, Result: l.live.Value, For: l.live.For, Stale: l.live.Stale(), Running: l.live.Running()}
	switch {
	case applied == nil:
		an.Project, an.Problems, an.Stale, an.Running, an.Failed = l.base, l.problems, true, false, true
	case len(l.live.Problems) > 0:
		an.Problems, an.Failed = l.live.Problems, true
	case an.Result != nil:
		an.Problems = slices.Concat(l.problems, an.Result.Problems)
	}
	return an
}

// WithoutSamples returns the project without what the linear analysis never
// reads, which may be megabytes to send to a worker.
func WithoutSamples(p *model.Project) *model.Project {
	light := *p
	light.Name, light.Records, light.Measurements, light.Scenarios, light.Sweep = "", nil, nil, nil, nil
	light.Hazard, light.Report = nil, model.Report{}
	light.Chosen, light.ForceComparison, light.Calculator = nil, model.ForceComparison{}, nil
	for _, m := range p.Measurements {
		if m.Ts > 0 {
			light.Measurements = append(light.Measurements, model.Measurement{Ts: m.Ts})
		}
	}
	return &light
}

// Show renders what depends on the result: faded while it is stale, under the
// cause if the analysis failed, and a progress bar until there is a first one.
func (an Analysis) Show(c *ui.Context, render func(*study.Result) g.Node) g.Node {
	var failure g.Node
	if an.Failed {
		failure = c.Problems("analysis-failure", an.Problems)
	}
	switch {
	case an.Result != nil:
		return g.Group{failure, ui.Stale(an.Stale, render(an.Result))}
	case an.Failed:
		return failure
	}
	return c.Progress("analysis-progress", c.T("Analizando…", "Analysing…"), 0, nil)
}

// Busy reports whether any analysis, job or save is under way.
func (a *App) Busy() bool {
	return a.analysis.pool.Busy() || a.Jobs.Busy() || a.Designer.Busy() || a.slow.waiting() ||
		a.saver.Busy() || a.doc.waiting || a.doc.writing
}
