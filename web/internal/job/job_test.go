package job

import (
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
)

// bench is a host whose workers and timers run only when the test says so.
type bench struct {
	workers []*fakeWorker
	timers  []func()
}

type fakeWorker struct {
	request    []byte
	terminated bool
	reply      func([]byte)
	crash      func(string)
}

func (b *bench) After(_ time.Duration, f func()) { b.timers = append(b.timers, f) }
func (b *bench) Cores() int                      { return 2 }
func (w *fakeWorker) Send(request []byte)        { w.request = request }
func (w *fakeWorker) Terminate()                 { w.terminated, w.request = true, nil }

func (b *bench) NewWorker(reply func([]byte), crash func(string)) host.Worker {
	b.workers = append(b.workers, &fakeWorker{reply: reply, crash: crash})
	return b.workers[len(b.workers)-1]
}

func (b *bench) work() {
	for i := 0; i < len(b.workers); i++ {
		for w := b.workers[i]; w.request != nil; {
			request := w.request
			w.request = nil
			Serve(request, w.reply)
		}
	}
}

var (
	squared []int
	square  = Define("square", func(n int, _ func(float64)) (int, error) {
		squared = append(squared, n)
		if n < 0 {
			return 0, model.Negative.At(model.Place{})
		}
		return n * n * n / n, nil // panics on zero
	})
)

func setUp() (*bench, *Pool, *Live[int, int]) {
	squared = nil
	b := new(bench)
	return b, NewPool(b, 1, func() {}), new(Live[int, int])
}

var countUp = DefineStream("count up", func(n int, report func(float64, []int)) (int, error) {
	report(0, nil) // too soon to be sent
	time.Sleep(progressInterval)
	report(0.5, []int{1, 2})
	return n, nil
})

func TestAStreamShowsItsPartialResult(t *testing.T) {
	b, pool, _ := setUp()
	var seen []int
	countUp.Start(pool, 3, func(soFar []int) { seen = append(seen, soFar...) }, func(n int, _ error) { seen = append(seen, n) })
	if b.work(); !slices.Equal(seen, []int{1, 2, 3}) {
		t.Errorf("saw %v", seen)
	}
}

func TestTheNewestInputWins(t *testing.T) {
	b, pool, live := setUp()
	for _, n := range []int{1, 2, 3, 4, 4} {
		live.Follow(pool, square, n)
	}
	if !live.Stale() {
		t.Error("not stale before the result")
	}
	b.work()
	if live.Value != 16 || live.Stale() || !slices.Equal(squared, []int{1, 4}) {
		t.Errorf("got %d, stale %v, after running %v", live.Value, live.Stale(), squared)
	}
}

func TestALongOutdatedRunIsStopped(t *testing.T) {
	b, pool, live := setUp()
	live.Follow(pool, square, 1)
	live.Follow(pool, square, 2)
	b.timers[0]()
	b.work()
	if !b.workers[0].terminated || live.Value != 4 || !slices.Equal(squared, []int{2}) {
		t.Errorf("got %d after running %v", live.Value, squared)
	}
}

func TestAFailureKeepsTheLastValueAsStale(t *testing.T) {
	b, pool, live := setUp()
	for _, step := range []struct {
		in   int
		want model.Kind
	}{{3, ""}, {-1, model.Negative}, {0, model.Unexpected}} {
		live.Follow(pool, square, step.in)
		b.work()
		if failed := step.want != ""; live.Value != 9 || live.Stale() != failed || live.Problems.Has(step.want) != failed {
			t.Errorf("%d: got %d, %v", step.in, live.Value, live.Problems)
		}
	}
}

func TestACrashedWorkerIsReplaced(t *testing.T) {
	b, pool, live := setUp()
	live.Follow(pool, square, 2)
	b.workers[0].crash("out of memory")
	if !live.Problems.Has(wording.Crashed) {
		t.Errorf("got %v", live.Problems)
	}
	live.Follow(pool, square, 3)
	b.work()
	if live.Value != 9 || live.Stale() || len(b.workers) != 2 {
		t.Errorf("got %d with %d workers", live.Value, len(b.workers))
	}
}

func TestValuesCrossUnchanged(t *testing.T) {
	type inner struct{ Flag *bool }
	type value struct {
		inner
		Text    string
		Zero    *float64
		Missing *int
		Grid    [2][]float64
		Points  []model.Point
		Signed  int
		Bytes   []byte
	}
	sent := value{inner{new(false)}, "ñ", new(0.0), nil, [2][]float64{{math.Inf(-1), 0.1}, nil}, []model.Point{{1, 2}}, -300, []byte{0, 255}}
	var got value
	if rest := decode(encode(nil, &sent), &got); len(rest) > 0 || !reflect.DeepEqual(got, sent) {
		t.Errorf("got %+v", got)
	}
}
