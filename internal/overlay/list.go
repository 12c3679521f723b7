package overlay

import (
	"reflect"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
)

// list says how the things of one of a building's lists are told apart, and how one takes a change.
type list[T any] struct {
	key func(*T) string
	// merge is [mergeFields] when nil.
	merge func(thing, was, now *T)
}

// same takes an empty list for a missing one, as a file does.
func same(a, b reflect.Value) bool {
	return a.Kind() == reflect.Slice && a.Len()+b.Len() == 0 || reflect.DeepEqual(a.Interface(), b.Interface())
}

// mergeFields gives a struct the fields in which now differs from was.
func mergeFields[T any](thing, was, now *T) {
	to, before, after := reflect.ValueOf(thing).Elem(), reflect.ValueOf(was).Elem(), reflect.ValueOf(now).Elem()
	for i := range to.NumField() {
		if !same(before.Field(i), after.Field(i)) {
			to.Field(i).Set(after.Field(i))
		}
	}
}

// positions lists, in order, where each key is.
func (l list[T]) positions(things []T) map[string][]int {
	positions := make(map[string][]int, len(things))
	for i := range things {
		key := l.key(&things[i])
		positions[key] = append(positions[key], i)
	}
	return positions
}

// apply returns the things as they are redrawn, and the edits whose Was is not among them. Such an edit's Now is
// added. A thing that no edit names gives way to one that is drawn with its key.
func (l list[T]) apply(things []T, edits []model.Redrawn[T]) (result []T, lost []model.Redrawn[T]) {
	if len(edits) == 0 {
		return things, nil
	}
	positions, editOf, drawn := l.positions(things), map[int]model.Redrawn[T]{}, map[string]bool{}
	var added []T
	for _, edit := range *model.Clone(&edits) {
		if edit.Now != nil {
			drawn[l.key(edit.Now)] = true
		}
		if edit.Was != nil {
			key := l.key(edit.Was)
			if at := positions[key]; len(at) > 0 {
				editOf[at[0]], positions[key] = edit, at[1:]
				continue
			}
			lost = append(lost, edit)
		}
		if edit.Now != nil {
			added = append(added, *edit.Now)
		}
	}
	merge := l.merge
	if merge == nil {
		merge = mergeFields
	}
	for i, thing := range things {
		switch edit, isNamed := editOf[i]; {
		case isNamed && edit.Now != nil:
			merge(&thing, edit.Was, edit.Now)
			result = append(result, thing)
		case !isNamed && !drawn[l.key(&thing)]:
			result = append(result, thing)
		}
	}
	return append(result, added...), lost
}

// between returns the edits that make one list of another.
func (l list[T]) between(old, edited []T) []model.Redrawn[T] {
	if reflect.DeepEqual(old, edited) {
		return nil
	}
	return l.editsOf(l.align(old, edited))
}

// align pairs every thing of two lists, in the order of both. Things keep their key unless they were moved or
// renamed, so those between two that kept it are paired in turn. Only the end of a list takes new things.
func (l list[T]) align(old, edited []T) (pairs []model.Redrawn[T]) {
	positions := l.positions(old)
	from, to := 0, 0 // the first of each list that is not yet paired
	find := func(j, least int) int {
		if j < len(edited) {
			for _, i := range positions[l.key(&edited[j])] {
				if i >= least {
					return i
				}
			}
		}
		return -1
	}
	for j := range edited {
		i := find(j, from+j-to)
		// A thing that was moved on to a later one's place is not that one.
		if next := find(j+1, from); i < 0 || next >= 0 && next < i {
			continue
		}
		pairs = append(pairs, inTurn(old[from:i], edited[to:j])...)
		pairs = append(pairs, model.Redrawn[T]{Was: &old[i], Now: &edited[j]})
		from, to = i+1, j+1
	}
	if len(old)-from == len(edited)-to {
		return append(pairs, inTurn(old[from:], edited[to:])...)
	}
	return slices.Concat(pairs, inTurn(old[from:], nil), inTurn(nil, edited[to:]))
}

// inTurn pairs two lists by position.
func inTurn[T any](old, edited []T) []model.Redrawn[T] {
	pairs := make([]model.Redrawn[T], max(len(old), len(edited)))
	for i := range old {
		pairs[i].Was = &old[i]
	}
	for i := range edited {
		pairs[i].Now = &edited[i]
	}
	return pairs
}

// editsOf drops the pairs that change nothing, but for those that share a key with an edit:
// [list.apply] would take them for its subject, or have them give way to it.
func (l list[T]) editsOf(pairs []model.Redrawn[T]) (edits []model.Redrawn[T]) {
	touched := map[string]bool{}
	for _, pair := range pairs {
		if !reflect.DeepEqual(pair.Was, pair.Now) {
			Each([]model.Redrawn[T]{pair}, func(thing *T) { touched[l.key(thing)] = true })
		}
	}
	for _, pair := range pairs {
		if pair.Was == nil || touched[l.key(pair.Was)] {
			edits = append(edits, *model.Clone(&pair))
		}
	}
	return edits
}

// Each visits both states of every edit, for reading or writing.
func Each[T any](edits []model.Redrawn[T], visit func(*T)) {
	for _, edit := range edits {
		if edit.Was != nil {
			visit(edit.Was)
		}
		if edit.Now != nil {
			visit(edit.Now)
		}
	}
}
