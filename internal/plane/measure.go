package plane

import "math"

// Point is a position or a vector: x and y.
type Point interface{ ~[2]float64 }

// Area returns that of all the pieces.
func Area[G interface{ Area() float64 }](pieces []G) float64 {
	area := 0.0
	for _, piece := range pieces {
		area += piece.Area()
	}
	return area
}

// Nearest returns the point of a segment that is nearest to p.
func Nearest[P Point](p, from, to P) P {
	x, y := to[0]-from[0], to[1]-from[1]
	along, whole := (p[0]-from[0])*x+(p[1]-from[1])*y, x*x+y*y
	if along <= 0 {
		return from
	}
	if along < whole {
		x, y = x*(along/whole), y*(along/whole)
	}
	return P{from[0] + x, from[1] + y}
}

// ToSegment returns the distance from p to a segment.
func ToSegment[P Point](p, from, to P) float64 {
	nearest := Nearest(p, from, to)
	x, y := p[0]-nearest[0], p[1]-nearest[1]
	return math.Sqrt(x*x + y*y)
}

// ToPolygon returns the distance from p to a polygon, which is zero inside it.
func ToPolygon[G ~[]P, P Point](p P, g G) float64 {
	if Inside(p, g) {
		return 0
	}
	least := math.Inf(1)
	for i := range g {
		if distance := ToSegment(p, g[i], g[(i+1)%len(g)]); distance < least {
			least = distance
		}
	}
	return least
}

// Inside reports whether p is inside a polygon. On its outline the answer may be either.
func Inside[G ~[]P, P Point](p P, g G) (inside bool) {
	x, y := p[0], p[1]
	for i, previous := 0, len(g)-1; i < len(g); i, previous = i+1, i {
		if ay, by := g[previous][1], g[i][1]; (ay > y) != (by > y) {
			if ax, bx := g[previous][0], g[i][0]; x < ax+(y-ay)*(bx-ax)/(by-ay) {
				inside = !inside
			}
		}
	}
	return inside
}

// Hit returns how far from an origin, along a unit vector, its line crosses a segment.
// Behind the origin that is negative. A segment that lies along the line is not crossed.
func Hit[P Point](origin, along, from, to P) (distance float64, crosses bool) {
	ax, ay, bx, by := from[0]-origin[0], from[1]-origin[1], to[0]-origin[0], to[1]-origin[1]
	sideA, sideB := along[0]*ay-along[1]*ax, along[0]*by-along[1]*bx
	if sideA == sideB || sideA*sideB > 0 {
		return 0, false
	}
	share := sideA / (sideA - sideB)
	return along[0]*(ax+(bx-ax)*share) + along[1]*(ay+(by-ay)*share), true
}

// Tidy rounds a length to the micrometre.
func Tidy(length float64) float64 {
	if rounded := math.Round(length*1e6) / 1e6; rounded != 0 {
		return rounded
	}
	return 0 // never −0
}
