// Package pushover builds the nonlinear model of a building, and pushes it sideways until it fails.
//
// The nodes, diaphragms and supports are those of the linear model. Beams and columns are hinged
// frames, and each panel of a wall is a fibre wall. This package gives those elements their
// strengths, rates them and weakens them by ASCE 41, and drives the solution.
//
// Strength is lost only between two solutions: the force that is released is then shared out again
// at the same displacement. What is controlled is the displacement on which the lateral forces do work.
package pushover
