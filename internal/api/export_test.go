package api

import "reflect"

// Route is what the document must say of a route.
type Route struct {
	Parameters  []string
	Body, Reply reflect.Type
}

// Routes returns the routes by their pattern.
func Routes() map[string]Route {
	routes := map[string]Route{}
	for _, r := range new(server).routes() {
		if r.body == reflect.TypeFor[nothing]() {
			r.body = nil
		}
		routes[r.pattern] = Route{Parameters: r.parameters, Body: r.body, Reply: r.reply}
	}
	return routes
}
