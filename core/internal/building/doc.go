// Package building turns the plans of a building into a finite element model of package fe.
//
// [NewMesh] joins the members of the plans: frames are cut wherever something
// meets them, and walls into rectangular panels. [Build] assembles the mesh and
// condenses it to three DOFs for each rigid floor and six for each body of
// the foundation. [Structure.Deform] and [Structure.Gravity] go back from there
// to a [State], which gives the forces in any member. [Masses] weighs the floors,
// and an [Examiner] finds the faults of a project that is being mended.
//
// Everything is in kN, m and s, with z up. The project must be valid.
package building
