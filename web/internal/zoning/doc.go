// Package zoning holds the inputs of a site that a new project and an open one share:
// its place in E.030's zoning list, its zone, its period and its study.
package zoning
