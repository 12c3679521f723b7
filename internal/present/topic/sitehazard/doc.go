// Package sitehazard lays out a site's hazard as charts and tables.
package sitehazard
