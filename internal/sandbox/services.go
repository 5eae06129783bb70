package sandbox

import "slices"

// services are the URIs that the greeting lists under the policy in force.
type services struct{ objects, extensions []string }

func (d *dialect) services(p *Policy) services {
	offered := func(uris []string) (kept []string) {
		for _, uri := range uris {
			kept = append(kept, d.version(p, uri))
		}
		return without(kept, p.Withheld...)
	}
	extensions := slices.Clone(d.extensions)
	if len(p.FeeVersions) > 0 {
		extensions = slices.DeleteFunc(extensions, isFee)
		for _, v := range p.FeeVersions {
			extensions = with(extensions, v.Namespace())
		}
	}
	if len(p.Claims) > 0 {
		extensions = with(extensions, NSLaunch)
	}
	return services{offered(d.objects), offered(extensions)}
}

func (s services) has(uri string) bool {
	return slices.Contains(s.objects, uri) || slices.Contains(s.extensions, uri)
}

// version returns the namespace that the policy puts in place of a usual one.
func (d *dialect) version(p *Policy, usual string) string {
	for _, family := range d.versions {
		for _, chosen := range p.Versions {
			if family[0] == usual && slices.Contains(family, chosen) {
				return chosen
			}
		}
	}
	return usual
}

func (r *Registry) version(usual string) string { return r.dialect.version(&r.policy, usual) }

func (d *dialect) checkVersions(p *Policy) error {
	for _, uri := range p.Versions {
		if err := oneOf("A namespace in Versions", uri, slices.Concat(d.versions...)...); err != nil {
			return err
		}
	}
	return nil
}

// checkServices refuses an object or an extension that the login did not announce.
func (r *Registry) checkServices(c *command) error {
	d := r.dialect
	usable := func(uri string) bool { return c.session.uses(uri) || slices.Contains(d.unlisted, uri) }
	if c.objectType == "" || !usable(c.body.name.Space) {
		return refuse(2307, "%s is not among the login services", c.body.name.Space)
	}
	for _, e := range c.extensions.elements() {
		switch uri := e.name.Space; {
		case !usable(uri) && d.describedFees && isFee(uri):
			return refuse(2002, "%s is not among the login services", uri)
		case !usable(uri):
			return refuse(2103, "%s is not among the login services", uri)
		case slices.Contains(d.unbuilt, uri):
			return refuse(2102, "The sandbox lists %s but does not implement it", uri)
		}
	}
	return nil
}
