// Package activityapi is what workflows and activities agree on: each activity's name,
// and the arguments and results that are not part of the model.
//
// The names and the JSON are in users' histories, so they must keep working.
package activityapi
