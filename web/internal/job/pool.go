package job

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
)

// Pool runs tasks in order on a few workers, which it starts as they are needed.
type Pool struct {
	host    host.Workers
	changed func()
	lanes   []lane
	queue   []*Task
}

type lane struct {
	worker host.Worker
	task   *Task
}

// Task is one run of a job.
type Task struct {
	// Progress is the share of the work that the job has reported as done.
	Progress float64

	pool    *Pool
	request func() []byte
	partial func(result []byte)
	finish  func(output []byte, problems model.Problems)
}

// NewPool returns a pool of at most size workers. It calls changed whenever a task advances.
func NewPool(h host.Workers, size int, changed func()) *Pool {
	return &Pool{host: h, changed: changed, lanes: make([]lane, size)}
}

// Size is how many tasks can run at once.
func (p *Pool) Size() int { return len(p.lanes) }

// Busy reports whether any task is running or waiting.
func (p *Pool) Busy() bool {
	return slices.ContainsFunc(p.lanes, func(l lane) bool { return l.task != nil })
}

// CancelAll drops every task.
func (p *Pool) CancelAll() {
	for len(p.queue) > 0 {
		p.queue[0].Cancel()
	}
	for i := range p.lanes {
		p.lanes[i].task.Cancel()
	}
}

// Running reports whether the task is waiting or at work. A nil task is not.
func (t *Task) Running() bool { return t != nil && t.finish != nil }

// Cancel drops the task, stopping its worker if it has begun. It is safe on a nil or finished task.
func (t *Task) Cancel() {
	if !t.Running() {
		return
	}
	t.finish, t.request = nil, nil
	p := t.pool
	p.queue = slices.DeleteFunc(p.queue, func(waiting *Task) bool { return waiting == t })
	for i := range p.lanes {
		if l := &p.lanes[i]; l.task == t {
			l.worker.Terminate()
			*l = lane{}
		}
	}
	// Later, so that cancelling a whole batch does not start its next task each time.
	p.host.After(0, func() {
		p.dispatch()
		p.changed()
	})
}

func (p *Pool) enqueue(task *Task) {
	p.queue = append(p.queue, task)
	p.dispatch()
}

// dispatch prefers the first lanes, whose workers have the warmest caches.
func (p *Pool) dispatch() {
	for i := range p.lanes {
		l := &p.lanes[i]
		if l.task != nil || len(p.queue) == 0 {
			continue
		}
		if l.worker == nil {
			l.worker = p.host.NewWorker(
				func(message []byte) { p.receive(l, message) },
				func(cause string) { p.crash(l, cause) })
		}
		l.task, p.queue = p.queue[0], p.queue[1:]
		l.worker.Send(l.task.request())
	}
}

func (p *Pool) receive(l *lane, message []byte) {
	var r reply
	output := decode(message, &r)
	if r.Finished {
		p.end(l, output, r.Problems)
		return
	}
	l.task.Progress = r.Progress
	if l.task.partial != nil {
		l.task.partial(output)
	}
	p.changed()
}

func (p *Pool) crash(l *lane, cause string) {
	l.worker.Terminate()
	l.worker = nil
	if l.task != nil {
		p.end(l, nil, model.Problems{wording.Crashed.At(model.Place{}, model.Text(cause))})
	}
}

func (p *Pool) end(l *lane, output []byte, problems model.Problems) {
	task, finish := l.task, l.task.finish
	l.task, task.finish, task.request, task.Progress = nil, nil, nil, 1
	p.dispatch()
	finish(output, problems)
	p.changed()
}
