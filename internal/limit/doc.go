// Package limit holds the limits that the page and the command share.
package limit
