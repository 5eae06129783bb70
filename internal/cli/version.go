package cli

import "runtime/debug"

// release is set by the linker for a distributed build.
var release string

// version names this build as exactly as it can.
func version() string {
	if release != "" {
		return release
	}
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
		return build.Main.Version
	}
	return "(devel)"
}
