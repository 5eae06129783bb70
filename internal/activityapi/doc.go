// Package activityapi is what workflows and activities agree on: a descriptor for
// each activity, and the arguments and results that are not part of the model.
//
// A descriptor is the activity's name, in a type that gives its signature. Workflows
// call its Run, and package activities calls its Register, so the compiler checks both.
//
// The names and the JSON are in users' histories, so they must keep working.
package activityapi
