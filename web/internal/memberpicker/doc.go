// Package memberpicker edits a project's chosen members, from a list or in 3D.
package memberpicker
