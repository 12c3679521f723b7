package job

import (
	"reflect"
	"time"

	"github.com/deriva-sismo/deriva/core/model"
)

// Live keeps a job's output up to date with an input that changes. The zero value is ready to use.
type Live[In, Out any] struct {
	// Value is the latest output that succeeded, and For is its input.
	Value Out
	For   In
	// Ready reports whether there is a Value.
	Ready bool
	// Problems is why the latest run failed.
	Problems model.Problems

	wanted   In
	started  bool
	outdated bool // the running task's input is no longer the wanted one
	task     *Task
}

// patience is how long an outdated run may go on. Stopping it costs a new
// worker and that worker's caches, which is more than most runs take.
const patience = time.Second

// Follow runs the job if the input differs from the last one; the newest input
// wins. Call it on every rendering. The input must not be changed afterwards.
func (l *Live[In, Out]) Follow(pool *Pool, j Job[In, Out], in In) {
	same := l.started && reflect.DeepEqual(l.wanted, in)
	l.wanted, l.started = in, true
	switch {
	case same:
	case !l.task.Running():
		l.start(pool, j)
	case !l.outdated:
		l.outdated = true
		task := l.task
		pool.host.After(patience, func() {
			if task.Running() {
				task.Cancel()
				l.start(pool, j)
			}
		})
	}
}

func (l *Live[In, Out]) start(pool *Pool, j Job[In, Out]) {
	in := l.wanted
	l.outdated = false
	l.task = j.Start(pool, in, func(out Out, err error) {
		if err == nil {
			l.Value, l.For, l.Ready = out, in, true
		}
		if l.outdated {
			l.start(pool, j)
			return
		}
		l.Problems = model.ProblemsOf(err)
	})
}

// Running reports whether a run is under way.
func (l *Live[In, Out]) Running() bool { return l.task.Running() }

// Answers reports whether a run on this very input has ended, with a Value or with Problems.
func (l *Live[In, Out]) Answers(in In) bool {
	return l.started && !l.Running() && reflect.DeepEqual(l.wanted, in)
}

// Stale reports whether Value is missing, or does not belong to the newest input.
func (l *Live[In, Out]) Stale() bool { return !l.Ready || l.Running() || len(l.Problems) > 0 }

// Progress is the share of the current run that is done.
func (l *Live[In, Out]) Progress() float64 {
	if l.task == nil {
		return 0
	}
	return l.task.Progress
}

// Reset stops the run and forgets everything.
func (l *Live[In, Out]) Reset() {
	l.task.Cancel()
	*l = Live[In, Out]{}
}
