package e030

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/deriva-sismo/deriva/core/model"
)

// searchable is an area with its names folded.
type searchable struct {
	Area
	// names are its own, and parents its province's and its department's.
	names, parents []string
	// words holds every word of both, each after a space.
	words string
}

func (e edition) index() (index []searchable) {
	for _, p := range e.provinces() {
		department, province, _ := strings.Cut(p.key, ";")
		for _, area := range p.areas() {
			s := searchable{Area: area, names: []string{province}, parents: []string{department}}
			if area.District != "" {
				s.names, s.parents = []string{fold(area.District)}, []string{province, department}
			}
			for _, alias := range area.Aliases {
				s.names = append(s.names, fold(alias))
			}
			s.words = " " + strings.Join(slices.Concat(s.names, s.parents), " ")
			index = append(index, s)
		}
	}
	return index
}

// The indices are built by the first search.
var (
	index2018 = sync.OnceValue(edition(model.Edition2018).index)
	index2026 = sync.OnceValue(edition(model.Edition2026).index)
)

// match says how well an area answers a query, best first.
type match int

const (
	exactName match = iota
	nameAndProvince
	nameAndDepartment
	startOfName
	wordOfName
	otherWords
)

// match takes the part of a query before its first comma, and the whole of it.
func (s *searchable) match(head, query string) match {
	best := otherWords
	for _, name := range s.names {
		rest, follows := strings.CutPrefix(query, name+" ")
		follows = follows && (head == name || head == query)
		switch {
		case name == query:
			return exactName
		case follows && s.District != "" && strings.HasPrefix(s.parents[0]+" "+s.parents[1], rest):
			best = min(best, nameAndProvince)
		case follows && strings.HasPrefix(s.parents[len(s.parents)-1], rest):
			best = min(best, nameAndDepartment)
		case strings.HasPrefix(name, head):
			best = min(best, startOfName)
		case strings.Contains(name, " "+head):
			best = min(best, wordOfName)
		}
	}
	return best
}

// prominence orders equal matches: districts before provinces, and first those where most is built.
func (s *searchable) prominence() int {
	switch {
	case s.District == "":
		return 0
	case s.Province == "Lima" || s.Province == "Callao":
		return 3
	case s.Province == s.Department || s.District == s.Province:
		return 2
	}
	return 1
}

// SearchAreas returns the districts and provinces in whose full names every word of the query
// starts a word, ignoring case and accents. Those that it names exactly come first, alone or
// as "district, province", and then those whose names start with it.
func SearchAreas(query string, year model.Edition) []Area {
	head, _, _ := strings.Cut(query, ",")
	head, query = fold(head), fold(query)
	var starts []string
	for word := range strings.FieldsSeq(query) {
		starts = append(starts, " "+word)
	}
	if len(starts) == 0 {
		return nil
	}
	type hit struct {
		*searchable
		match match
	}
	var hits []hit
	index := by(edition(year), index2018, index2026)()
	for i := range index {
		s := &index[i]
		if !slices.ContainsFunc(starts, func(start string) bool { return !strings.Contains(s.words, start) }) {
			hits = append(hits, hit{s, s.match(head, query)})
		}
	}
	slices.SortStableFunc(hits, func(a, b hit) int {
		return cmp.Or(cmp.Compare(a.match, b.match), cmp.Compare(b.prominence(), a.prominence()))
	})
	var areas []Area
	for _, hit := range hits {
		areas = append(areas, hit.Area)
	}
	return areas
}
