// Package verdict says whether a whole building meets its standards.
//
// A verdict has a part for each thing that is checked, and is the worst of them.
// [Of] works them all out. A program that cannot wait for the slow ones can make
// each part when its result comes, and [Join] them.
package verdict
