package deploy

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

const (
	composeEnv   = "POSTGRES_PASSWORD=a\nEPPFLOW_DB_PASSWORD=b\nTEMPORAL_DB_PASSWORD=c\nEPPFLOW_SECRET_KEY=MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=\n"
	secretsMount = "/run/secrets/eppflow"
)

var pinned = regexp.MustCompile(`:\d+\.\d+`)

// composeConfig runs only the parser, which needs no engine.
func composeConfig(t *testing.T, env string) (string, error) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testenv.Tool(t, "docker-compose"), "--file", "../docker-compose.yml", "--env-file", write(t, "env", env), "config")
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + t.TempDir()}
	var complaints strings.Builder
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	if err != nil {
		return complaints.String(), err
	}
	return string(output), nil
}

func TestComposeResolvesAndNeedsEachSecret(t *testing.T) {
	testenv.Slow(t, "runs docker-compose several times")
	output, err := composeConfig(t, composeEnv)
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	worker := parse[struct {
		Services map[string]struct{ Environment map[string]string }
	}](t, output).Services["worker"]
	for name, value := range worker.Environment {
		t.Setenv(name, value)
	}
	if _, err := config.Load("compose/config/eppflow.yaml"); err != nil {
		t.Errorf("with the worker's environment: %v", err)
	}

	for line := range strings.Lines(composeEnv) {
		name, _, _ := strings.Cut(line, "=")
		if output, err := composeConfig(t, strings.Replace(composeEnv, line, "", 1)); err == nil || !strings.Contains(output, name) {
			t.Errorf("without %s: %v\n%s", name, err, output)
		}
	}
}

func TestComposeIsPinnedWatchedAndOnLoopback(t *testing.T) {
	services := parse[struct {
		Services map[string]struct {
			Image, Restart string
			Build          struct{ Dockerfile string }
			Ports, Volumes []string
			Healthcheck    struct{ Test []string }
		}
	}](t, read(t, "../docker-compose.yml")).Services
	if len(services["worker"].Ports) == 0 {
		t.Fatalf("no worker with a port among %+v", services)
	}
	for name, service := range services {
		if service.Build.Dockerfile == "" && !pinned.MatchString(service.Image) {
			t.Errorf("%s: the image %q is not pinned", name, service.Image)
		}
		if service.Restart != "" && len(service.Healthcheck.Test) == 0 {
			t.Errorf("%s stays up, and has no health check", name)
		}
		for _, port := range service.Ports {
			if !strings.HasPrefix(port, "127.0.0.1:") {
				t.Errorf("%s: %s is open to the network", name, port)
			}
		}
		for _, volume := range service.Volumes {
			// The engine would make a folder in place of a missing file.
			if source, _, _ := strings.Cut(volume, ":"); strings.HasPrefix(source, "./") {
				if _, err := os.Stat("../" + source); err != nil {
					t.Errorf("%s: %v", name, err)
				}
			}
		}
	}
}

func TestImageBuildHasItsSourcesAndItsGo(t *testing.T) {
	dockerfile := read(t, "Dockerfile")
	version := regexp.MustCompile(`(?m)^go (\S+)`).FindStringSubmatch(read(t, "../go.mod"))[1]
	for _, line := range []string{"FROM golang:" + version + "-", "\nUSER 65532:65532\n"} {
		if !strings.Contains(dockerfile, line) {
			t.Errorf("the Dockerfile lacks %q", line)
		}
	}

	const module = "github.com/eppflow/eppflow/"
	admitted, packages := strings.Fields(read(t, "../.dockerignore")), strings.Fields(run(t, "go", "list", "-deps", "../cmd/eppflow"))
	for _, name := range packages {
		if path, ours := strings.CutPrefix(name, module); ours {
			if folder, _, _ := strings.Cut(path, "/"); !slices.Contains(admitted, "!"+folder) {
				t.Errorf(".dockerignore keeps %s from the build", path)
			}
		}
	}
	if !slices.Contains(packages, "time/tzdata") {
		t.Error("the image has no time zones, so the binary must bring its own")
	}
}

func TestKubernetesManifestsFitTogether(t *testing.T) {
	type (
		labels    map[string]string
		container struct {
			Name   string
			Args   []string
			Mounts []struct {
				Name string
				Path string `yaml:"mountPath"`
			} `yaml:"volumeMounts"`
		}
	)
	deployment := parse[struct {
		Spec struct {
			Strategy struct{ Type string }
			Template struct {
				Metadata struct{ Labels labels }
				Spec     struct {
					Init       []container `yaml:"initContainers"`
					Containers []container
					Volumes    []struct{ Name string }
				}
			}
		}
	}](t, read(t, "kubernetes/deployment.yaml")).Spec
	pod := deployment.Template.Spec
	if len(pod.Init) != 1 || pod.Init[0].Args[0] != "migrate" || deployment.Strategy.Type != "Recreate" {
		t.Errorf("the database must be migrated first, with no older worker running: %+v", deployment)
	}
	for _, c := range slices.Concat(pod.Init, pod.Containers) {
		mounted := map[string]bool{}
		for _, mount := range c.Mounts {
			mounted[mount.Path] = slices.Contains(pod.Volumes, struct{ Name string }{mount.Name})
		}
		if !mounted[secretsMount] || !mounted[strings.TrimSuffix(c.Args[len(c.Args)-1], "/eppflow.yaml")] {
			t.Errorf("%s lacks its config or its secrets: %v", c.Name, mounted)
		}
	}

	selector := parse[struct{ Spec struct{ Selector labels } }](t, read(t, "kubernetes/service.yaml")).Spec.Selector
	const key = "app.kubernetes.io/name"
	if selector[key] == "" || selector[key] != deployment.Template.Metadata.Labels[key] {
		t.Errorf("the Service selects %v, which are not the pods", selector)
	}
	for _, file := range parse[struct{ Resources []string }](t, read(t, "kubernetes/kustomization.yaml")).Resources {
		if parse[struct{ Kind string }](t, read(t, "kubernetes/"+file)).Kind == "" {
			t.Errorf("%s has no kind", file)
		}
	}
}
