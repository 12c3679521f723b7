// Package solve holds the methods that solve an [fe.Model], one in each file.
//
// Their vectors of displacements and of loads are on the unknowns of the model's [fe.Numbering].
package solve
