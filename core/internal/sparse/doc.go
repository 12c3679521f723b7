// Package sparse condenses and solves the stiffness equations of a structure.
//
// A [Matrix] is a sum of small symmetric blocks, one for each element. Its
// freedoms are of two sorts: inner ones, which are eliminated, and kept ones
// (those of the diaphragms and the foundation), which are numbered last. A kept
// freedom couples a whole floor, so it is never chosen as a pivot, and what the
// factorisation leaves behind is the stiffness condensed to the kept freedoms:
//
//	Kc = Kkk − Kki·Kii⁻¹·Kik
//
// The method is a supernodal, multifrontal Cholesky factorisation. Freedoms
// that belong to the same elements (those of a joint) are ordered as one node,
// by approximate minimum fill. Nodes are then merged into fronts wherever that
// saves time, and each front is assembled straight from its elements and
// eliminated by the tile kernel of package dense.
//
// A pivot that has lost all but 10⁻¹¹ of its freedom's own stiffness is taken as
// a mechanism and reported as a [PivotError]. The test does not depend on the
// units of any freedom.
//
// [Solver.Modes] finds the lowest modes of vibration with the same factor.
package sparse
