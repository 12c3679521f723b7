// Package design is the page of reinforced concrete design: the proposal, the editor of the steel, each member's checks, the schedules
// and the section calculator.
package design
