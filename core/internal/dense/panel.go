package dense

// Panel is the factored columns of a [Front]: a triangle L₁ on a rectangle L₂.
type Panel struct {
	pivots, others int
	tiles          []tile // by rows of tiles
}

// Panel returns a copy of the columns that [Front.Eliminate] factored.
func (f *Front) Panel() Panel { return NewPanels(PanelSize(f.pivots, f.others)).Take(f) }

// Panels is one piece of memory for many panels.
type Panels struct {
	tiles []tile
}

// NewPanels returns the given room, in the units of [PanelSize].
func NewPanels(room int) *Panels { return &Panels{tiles: make([]tile, 0, room)} }

// PanelSize returns the room that the panel of a front takes.
func PanelSize(pivots, others int) int {
	return triangle(tilesFor(pivots)) + tilesFor(others)*tilesFor(pivots)
}

// Clear frees the room for new panels, which overwrite the old ones.
func (p *Panels) Clear() { p.tiles = p.tiles[:0] }

// Take is [Front.Panel] into the room that is left.
func (p *Panels) Take(f *Front) Panel {
	start, depth := len(p.tiles), tilesFor(f.pivots)
	p.tiles = append(p.tiles, f.tiles[:triangle(depth)]...)
	for i := depth; i < depth+tilesFor(f.others); i++ {
		p.tiles = append(p.tiles, f.tiles[triangle(i):][:depth]...)
	}
	return Panel{pivots: f.pivots, others: f.others, tiles: p.tiles[start:]}
}

func (p *Panel) row(i int) []tile {
	depth := tilesFor(p.pivots)
	if i < depth {
		return p.tiles[triangle(i):triangle(i+1)]
	}
	return p.tiles[triangle(depth)+(i-depth)*depth:][:depth]
}

// Vectors is a set of right-hand sides that are solved for together.
type Vectors struct {
	length, count int
	groups        [][][TileSize]float64 // four vectors to a group, interleaved
	local, column []tile                // work space
}

// NewVectors returns count zero vectors of the given length.
func NewVectors(length, count int) *Vectors {
	v := &Vectors{length: length, count: count, groups: make([][][TileSize]float64, tilesFor(count))}
	for i := range v.groups {
		v.groups[i] = make([][TileSize]float64, length)
	}
	return v
}

// Set copies values into one vector, from the given row on.
func (v *Vectors) Set(vector, firstRow int, values []float64) {
	rows := v.groups[vector/TileSize][firstRow:]
	for i, value := range values {
		rows[i][vector%TileSize] = value
	}
}

// Groups returns the vectors in place, interleaved TileSize at a time.
func (v *Vectors) Groups() [][][TileSize]float64 { return v.groups }

// Slices returns a copy of the vectors.
func (v *Vectors) Slices() [][]float64 {
	slices := make([][]float64, v.count)
	for vector := range slices {
		values := make([]float64, v.length)
		rows := v.groups[vector/TileSize]
		for i := range values {
			values[i] = rows[i][vector%TileSize]
		}
		slices[vector] = values
	}
	return slices
}

func gather(tiles []tile, group [][TileSize]float64, rows []int32) {
	to := numbers(tiles)
	for i, row := range rows {
		*(*[TileSize]float64)(to[i*TileSize:]) = group[row]
	}
}

func scatter(group [][TileSize]float64, tiles []tile, rows []int32) {
	from := numbers(tiles)
	for i, row := range rows {
		group[row] = [TileSize]float64(from[i*TileSize:])
	}
}

// Forward does the panel's part of solving L·y = b, in place. The panel's
// rows, pivots first, stand for the given rows of the vectors.
func (p *Panel) Forward(v *Vectors, rows []int32) {
	depth := tilesFor(p.pivots)
	height := depth + tilesFor(p.others)
	for _, group := range v.groups {
		v.local = resized(v.local, height)
		y := v.local
		gather(y, group, rows[:p.pivots])
		gather(y[depth:], group, rows[p.pivots:])
		for i := range height {
			row := p.row(i)
			subtractProducts(&y[i], y[:min(i, depth)], row)
			if i < depth {
				y[i].divideTransposed(&row[i])
			}
		}
		scatter(group, y, rows[:p.pivots])
		scatter(group, y[depth:], rows[p.pivots:])
	}
}

// Backward does the panel's part of solving Lᵀ·x = y, in place.
func (p *Panel) Backward(v *Vectors, rows []int32) {
	depth := tilesFor(p.pivots)
	height := depth + tilesFor(p.others)
	v.local, v.column = resized(v.local, height*len(v.groups)), resized(v.column, height)
	for g, group := range v.groups {
		gather(v.local[g*height:], group, rows[:p.pivots])
		gather(v.local[g*height+depth:], group, rows[p.pivots:])
	}
	for j := depth - 1; j >= 0; j-- {
		for i := j + 1; i < height; i++ {
			v.column[i].setTransposed(&p.row(i)[j])
		}
		for g := range v.groups {
			x := v.local[g*height:][:height]
			subtractProducts(&x[j], x[j+1:], v.column[j+1:])
			x[j].divide(&p.row(j)[j])
		}
	}
	for g, group := range v.groups {
		scatter(group, v.local[g*height:], rows[:p.pivots])
	}
}
