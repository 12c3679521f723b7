// Package tone says what a result's colour means, on the page and on paper.
package tone
