package job

import (
	"fmt"
	"time"

	"github.com/deriva-sismo/deriva/core/model"
)

// Job is a function that can run in a worker.
type Job[In, Out any] struct{ name string }

// reply is a worker's message: progress, or the end. A stream's partial result follows
// its progress, and the output follows an end without problems.
type reply struct {
	Finished bool
	Progress float64
	Problems model.Problems
}

// A runner's progress takes a function that appends a partial result to a message, or nil.
type runner func(input []byte, progress func(done float64, partial func([]byte) []byte)) (message []byte)

var runners = map[string]runner{}

// Define makes a job of a function, which may report the share of its work that
// is done. Call it for a package-level variable, so that workers know the job too.
func Define[In, Out any](name string, run func(in In, progress func(float64)) (Out, error)) Job[In, Out] {
	return define(name, func(in In, progress func(float64, func([]byte) []byte)) (Out, error) {
		return run(in, func(done float64) { progress(done, nil) })
	})
}

func define[In, Out any](name string, run func(In, func(float64, func([]byte) []byte)) (Out, error)) Job[In, Out] {
	if runners[name] != nil {
		panic("job: two jobs are named " + name)
	}
	runners[name] = func(input []byte, progress func(float64, func([]byte) []byte)) []byte {
		var in In
		decode(input, &in)
		out, err := run(in, progress)
		if err != nil {
			return failure(err)
		}
		return encode(encode(nil, &reply{Finished: true}), &out)
	}
	return Job[In, Out]{name}
}

func failure(err error) []byte {
	return encode(nil, &reply{Finished: true, Problems: model.ProblemsOf(err)})
}

// progressInterval keeps a job's reports from flooding the page with renderings.
const progressInterval = 120 * time.Millisecond

// Serve answers one request inside a worker.
func Serve(request []byte, send func([]byte)) {
	defer func() {
		if cause := recover(); cause != nil {
			send(failure(fmt.Errorf("%v", cause)))
		}
	}()
	var name string
	input := decode(request, &name)
	last := time.Now()
	send(runners[name](input, func(done float64, partial func([]byte) []byte) {
		if time.Since(last) < progressInterval {
			return
		}
		last = time.Now()
		message := encode(nil, &reply{Progress: done})
		if partial != nil {
			message = partial(message)
		}
		send(message)
	}))
}

// Start queues the job. Unless the task is cancelled, done is called once, and then the page renders.
func (j Job[In, Out]) Start(pool *Pool, in In, done func(Out, error)) *Task {
	task := &Task{pool: pool, request: func() []byte { return encode(encode(nil, &j.name), &in) }}
	task.finish = func(output []byte, problems model.Problems) {
		var out Out
		if len(problems) > 0 {
			done(out, problems)
			return
		}
		decode(output, &out)
		done(out, nil)
	}
	pool.enqueue(task)
	return task
}
