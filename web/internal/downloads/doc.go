// Package downloads has the buttons that save the files which other programs read.
package downloads
