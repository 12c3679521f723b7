package edit

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// StoreyTable is what a table from ETABS, or a user's own, says of a storey model.
type StoreyTable struct {
	// Storeys are bottom first. What the table does not give is zero.
	Storeys []model.Storey
	Columns []TableColumn
}

// ReadStoreyTable finds the storeys' heights, weights or masses, and stiffnesses by
// their headings. A unit is read from the heading or from the row below it, and else
// assumed. Rows run from the top down unless their names count upwards. Where a storey
// has a row for each load case, a stiffness comes from the cases that act along its
// direction, which must agree.
func ReadStoreyTable(cells [][]string, units model.Units) (StoreyTable, error) {
	first := slices.IndexFunc(cells, func(row []string) bool { return slices.ContainsFunc(row, isStoreyHeading) })
	if first < 0 {
		return StoreyTable{}, wording.NoHeadings.At(model.Place{})
	}
	headings, rows := cells[first], cells[first+1:]
	names := slices.IndexFunc(headings, isStoreyHeading)
	var unitRow []string
	if len(rows) > 0 && cell(rows[0], names) == "" {
		unitRow, rows = rows[0], rows[1:]
	}
	columns, err := tableColumns(headings, unitRow, units)
	if err != nil {
		return StoreyTable{}, err
	}
	if number, found := delimited.Ambiguous(rows); found {
		return StoreyTable{}, wording.AmbiguousNumber.At(model.Place{}, model.Text(number))
	}
	order, byStorey := groupRows(rows, names)
	if len(order) == 0 || len(order) > MostStoreys {
		return StoreyTable{}, wording.NoRows.At(model.Place{}, model.Int(MostStoreys))
	}
	table := StoreyTable{Storeys: make([]model.Storey, len(order))}
	for _, column := range columns {
		given := 0
		for i, name := range order {
			value, err := column.read(name, byStorey[name])
			if err != nil {
				return StoreyTable{}, err
			}
			table.Storeys[i].Name, *column.Quantity.in(&table.Storeys[i]) = name, value*column.factor
			if value > 0 {
				given++
			}
		}
		if missing := slices.IndexFunc(table.Storeys, func(s model.Storey) bool { return *column.Quantity.in(&s) <= 0 }); given > 0 && missing >= 0 {
			return StoreyTable{}, wording.NoValue.At(model.Place{Storey: order[missing]}, model.Text(column.Heading))
		} else if given > 0 {
			table.Columns = append(table.Columns, column)
		}
	}
	if len(table.Columns) == 0 {
		return StoreyTable{}, wording.NoValue.At(model.Place{Storey: order[0]}, model.Text(columns[0].Heading))
	}
	return table, nil
}

func cell(row []string, i int) string {
	if i < 0 || i >= len(row) {
		return ""
	}
	return row[i]
}

// groupRows returns the storeys' names, bottom first, and the rows of each. The base is not a storey.
func groupRows(rows [][]string, names int) ([]string, map[string][][]string) {
	var order []string
	byStorey := map[string][][]string{}
	for _, row := range rows {
		name := cell(row, names)
		if name == "" || strings.EqualFold(name, "base") || strings.EqualFold(name, "total") {
			continue
		}
		if byStorey[name] == nil {
			order = append(order, name)
		}
		byStorey[name] = append(byStorey[name], row)
	}
	if !CountUpwards(order) {
		slices.Reverse(order)
	}
	return order, byStorey
}

// read returns a storey's value in the column's unit, or zero.
func (c TableColumn) read(storey string, rows [][]string) (float64, error) {
	number := func(row []string, i int) float64 {
		value, _ := model.ParseNumber(cell(row, i)) // an empty cell is zero
		return math.Abs(value)
	}
	if c.shear >= 0 {
		// A case across the direction also prints a stiffness, which means nothing.
		rows = slices.DeleteFunc(slices.Clone(rows), func(row []string) bool { return number(row, c.shear) < number(row, c.shearAcross) })
	}
	found := 0.0
	for _, row := range rows {
		value, ok := model.ParseNumber(cell(row, c.index))
		switch place := (model.Place{Storey: storey}); {
		case !ok && cell(row, c.index) != "" || value < 0:
			return 0, wording.UnreadableCell.At(place, model.Text(c.Heading), model.Text(cell(row, c.index)))
		case value > 0 && found > 0 && math.Abs(value-found) > 1e-3*found:
			return 0, wording.ValuesDiffer.At(place, model.Text(c.Heading))
		}
		found = cmp.Or(found, value)
	}
	return found, nil
}

// Apply gives a storey model the table's storeys. What the table lacks is kept from
// the storey of the same name or, if no name matches, from the one in the same place.
func (t StoreyTable) Apply(p *model.Project) {
	old := Storeys.Entries(p)
	named := func(name string) int { return slices.Index(Storeys.Names(p), name) }
	byName := slices.ContainsFunc(t.Storeys, func(s model.Storey) bool { return named(s.Name) >= 0 })
	entries := make([]Entry[model.Storey], len(t.Storeys))
	for i, given := range t.Storeys {
		source := i
		if byName {
			source = named(given.Name)
		}
		if source >= 0 && source < len(old) {
			entries[i] = old[source]
		} else if len(old) > 0 {
			entries[i].Thing.Height = old[len(old)-1].Thing.Height
		}
		entries[i].Thing.Name = given.Name
		for _, column := range t.Columns {
			*column.Quantity.in(&entries[i].Thing) = *column.Quantity.in(&given)
		}
	}
	SetStoreys(p, entries)
}
