// Package element holds the kernel's finite elements, one in each file.
//
// An element knows its shape and its material, and is given its nodes when it is added to a model.
// The elastic ones are an [fe.Element], and those that yield an [fe.Inelastic].
package element
