package chart

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
)

// curve is a series as values against an argument: X, or the floor in a profile.
type curve struct {
	Series
	arguments, values []float64
	*index
}

// index speeds up the search for the extremes of any stretch of a long series.
type index struct {
	// ordered says that the arguments never fall.
	ordered bool
	// lowest and highest hold the positions of the extremes of each block, or −1 if it is all NaN.
	lowest, highest []int32
}

const blockSize = 32

// indexKey tells long series apart by where they are in memory.
type indexKey struct {
	arguments, values *float64
	length            int
}

type indexCache map[indexKey]*index

// curvesOf prepares a chart's series. It takes their indices from a cache, and returns the next one.
func curvesOf(ch *Chart, known indexCache) ([]curve, indexCache) {
	curves, used := make([]curve, len(ch.Series)), indexCache{}
	for i, s := range ch.Series {
		c := curve{Series: s, arguments: s.X, values: s.Y}
		if ch.isProfile() {
			c.arguments, c.values, c.Step = nil, s.X[:min(len(s.X), len(ch.Storeys))], 0
		}
		if c.arguments != nil {
			c.values = c.values[:min(len(c.values), len(c.arguments))]
		} else if c.Step == 0 {
			c.Start, c.Step = 1, 1
		}
		if ch.isProfile() && s.AtFoot {
			c.Start, c.values = 0, append(slices.Clone(c.values), math.NaN())
			c.values[slices.IndexFunc(c.values, math.IsNaN)] = 0
		}
		c.Color = s.Color.Or(canvas.Series(i))
		key := indexKey{firstOf(c.arguments), firstOf(c.values), len(c.values)}
		if c.index = known[key]; c.index == nil {
			c.index = c.newIndex()
		}
		if len(c.lowest) > 0 {
			used[key] = c.index
		}
		curves[i] = c
	}
	return curves, used
}

func firstOf(values []float64) *float64 {
	if len(values) == 0 {
		return nil
	}
	return &values[0]
}

func (c *curve) newIndex() *index {
	const longSeries = 4096
	built := &index{ordered: slices.IsSorted(c.arguments)}
	if len(c.values) < longSeries {
		return built
	}
	blocks := len(c.values) / blockSize
	built.lowest, built.highest = make([]int32, blocks), make([]int32, blocks)
	for block := range blocks {
		found := noExtremes()
		found.scan(c.values, block*blockSize, (block+1)*blockSize)
		built.lowest[block], built.highest[block] = int32(found.lowAt), int32(found.highAt)
	}
	return built
}

func (c *curve) argument(i int) float64 {
	if c.arguments != nil {
		return c.arguments[i]
	}
	return c.Start + float64(i)*c.Step
}

// firstFrom returns the first point of an ordered curve whose argument is not below a given one.
func (c *curve) firstFrom(argument float64) int {
	if c.arguments == nil {
		return int(max(0, min(float64(len(c.values)), math.Ceil((argument-c.Start)/c.Step-1e-9))))
	}
	return sort.SearchFloat64s(c.arguments[:len(c.values)], argument)
}

// valueAt returns the value of an ordered line at an argument, or NaN beyond its ends.
func (c *curve) valueAt(argument float64) float64 {
	i := c.firstFrom(argument)
	switch {
	case i < len(c.values) && math.Abs(c.argument(i)-argument) <= 1e-9*math.Abs(argument):
		return c.values[i]
	case i == 0 || i == len(c.values) || c.Mark == Dots || c.Mark == Bars:
		return math.NaN()
	case c.Mark == Steps:
		return c.values[i-1]
	}
	share := (argument - c.argument(i-1)) / (c.argument(i) - c.argument(i-1))
	return c.values[i-1] + share*(c.values[i]-c.values[i-1])
}

func (c *curve) width() float64 {
	if len(c.values) > 1000 {
		return cmp.Or(c.Width, 1.1)
	}
	return cmp.Or(c.Width, 2)
}

// extremes are the least and greatest of some values, with their positions, which are −1 for none.
type extremes struct {
	low, high     float64
	lowAt, highAt int
}

func noExtremes() extremes { return extremes{math.Inf(1), math.Inf(-1), -1, -1} }

func (e *extremes) scan(values []float64, from, to int) {
	for i := from; i < to; i++ {
		if values[i] < e.low {
			e.low, e.lowAt = values[i], i
		}
		if values[i] > e.high {
			e.high, e.highAt = values[i], i
		}
	}
}

// extremesOf returns the extremes of the points from one position up to, and without, another.
func (c *curve) extremesOf(from, to int) extremes {
	found := noExtremes()
	firstBlock, endBlock := (from+blockSize-1)/blockSize, min(to/blockSize, len(c.lowest))
	if firstBlock >= endBlock {
		found.scan(c.values, from, to)
		return found
	}
	found.scan(c.values, from, firstBlock*blockSize)
	for block := firstBlock; block < endBlock; block++ {
		if i := int(c.lowest[block]); i >= 0 && c.values[i] < found.low {
			found.low, found.lowAt = c.values[i], i
		}
		if i := int(c.highest[block]); i >= 0 && c.values[i] > found.high {
			found.high, found.highAt = c.values[i], i
		}
	}
	found.scan(c.values, endBlock*blockSize, to)
	return found
}
