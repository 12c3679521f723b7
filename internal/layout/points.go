package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
)

// ParsePoints reads points typed as crossings ("A1 C2") or as coordinates in m
// ("0 0; 4,75 3" or "(0, 0) (4.75, 3)"). It returns the first word that it cannot read.
func (g Grid) ParsePoints(text string) (points model.Polygon, unread string) {
	var numbers []float64
	last := ""
	for word := range strings.FieldsSeq(strings.NewReplacer("(", " ", ")", " ", ";", " ").Replace(text)) {
		if word = strings.TrimRight(word, ","); word == "" {
			continue
		}
		if number, ok := model.ParseNumber(word); ok {
			numbers, last = append(numbers, number), word
		} else if crossing, ok := g.crossing(word); ok && len(numbers)%2 == 0 {
			numbers = append(numbers, crossing[:]...)
		} else {
			return nil, word
		}
	}
	if len(numbers)%2 != 0 {
		return nil, last
	}
	for pair := range slices.Chunk(numbers, 2) {
		points = append(points, model.Point(pair))
	}
	return points, ""
}

func (g Grid) crossing(name string) (model.Point, bool) {
	name = strings.ToUpper(strings.ReplaceAll(name, "-", ""))
	for i, x := range g[model.X] {
		number, found := strings.CutPrefix(name, AxisName(model.X, i))
		if j, err := strconv.Atoi(number); found && err == nil && j >= 1 && j <= len(g[model.Y]) {
			return model.Point{x, g[model.Y][j-1]}, true
		}
	}
	return model.Point{}, false
}
