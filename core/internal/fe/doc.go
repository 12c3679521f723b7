// Package fe is the finite element kernel. It knows nothing of buildings.
//
// A [Model] is nodes with six degrees of freedom (DOFs) each, the elements between them,
// linear constraints, springs and lumped masses. A fixed support and a rigid diaphragm are
// both constraints. [Number] eliminates the constraints by the transformation method,
//
//	u = T·q,    Tᵀ·K·T·q = Tᵀ·f,
//
// where u holds every nodal DOF and q the unknowns of the equations (Cook, Malkus, Plesha
// and Witt, Concepts and Applications of Finite Element Analysis, 4th ed., chapter 13).
//
// The elements are in package element, and the methods of solution in package solve.
// Any consistent units serve, and z points up.
package fe
