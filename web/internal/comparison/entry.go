// Package comparison holds the type that package web/wording was released with.
// It stays under this path because apidiff knows a type by its package.
package comparison

import "github.com/deriva-sismo/deriva/internal/present/topic/comparison"

// Entry is one analysed scenario.
type Entry comparison.Entry
