package compare

import (
	"reflect"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
)

type batch struct {
	Project *model.Project
	Choices []study.Choice
}

var batchJob = job.Define("sweep", func(b batch, _ func(float64)) (variants []study.Variant, _ error) {
	for _, choice := range b.Choices {
		variants = append(variants, app.WorkerSession.Variant(b.Project, choice))
	}
	return variants, nil
})

// sweepRun feeds a sweep to the workers a batch at a time, so that other work can get between.
type sweepRun struct {
	pool          *job.Pool
	base, project *model.Project
	// refusal is why there is nothing to run.
	refusal error
	total   int
	// waiting are the batches not yet handed out, and running those that are, by their task.
	waiting [][]study.Choice
	running map[*job.Task][]study.Choice
	// variants are in the sweep's order.
	variants []study.Variant
	stopped  bool
}

// followSweep returns the run of the project's sweep, which starts anew when that or the building changes.
func (v *view) followSweep() *sweepRun {
	base := v.app.Project()
	if v.sweep != nil && v.sweep.base == base {
		return v.sweep
	}
	p := app.WithoutSamples(base)
	// The layout is left out, since it changes no result.
	p.Scenarios, p.Sweep, p.Units = base.Scenarios, &model.Sweep{Parameters: parametersOf(base)}, model.KNM
	if v.sweep != nil && reflect.DeepEqual(v.sweep.project, p) {
		v.sweep.base = base
		return v.sweep
	}
	if v.sweep != nil {
		// Its batches under way are left to end: stopping a worker costs more.
		v.sweep.waiting = nil
	}
	choices, err := study.Choices(p)
	// About two dozen reports are enough for a progress bar, and each one costs a rendering.
	const reports, longestBatch = 24, 6
	v.sweep = &sweepRun{pool: v.app.Jobs, base: base, project: p, refusal: err, total: len(choices), running: map[*job.Task][]study.Choice{},
		waiting: slices.Collect(slices.Chunk(choices, max(1, min(longestBatch, len(choices)/reports))))}
	v.sweep.resume()
	return v.sweep
}

func (r *sweepRun) resume() {
	for r.stopped = false; len(r.waiting) > 0 && len(r.running) < r.pool.Size(); r.waiting = r.waiting[1:] {
		var task *job.Task
		task = batchJob.Start(r.pool, batch{r.project, r.waiting[0]}, func(variants []study.Variant, err error) {
			if err != nil {
				for _, choice := range r.running[task] {
					variants = append(variants, study.Variant{Choice: choice, Problems: model.ProblemsOf(err)})
				}
			}
			delete(r.running, task)
			r.variants = append(r.variants, variants...)
			slices.SortFunc(r.variants, func(a, b study.Variant) int { return slices.Compare(a.Choice, b.Choice) })
			r.resume()
		})
		r.running[task] = r.waiting[0]
	}
}

// stop keeps the variants that are done, and puts the rest back in line.
func (r *sweepRun) stop() {
	for task, choices := range r.running {
		task.Cancel()
		r.waiting = slices.Insert(r.waiting, 0, choices)
	}
	clear(r.running)
	r.stopped = true
}
