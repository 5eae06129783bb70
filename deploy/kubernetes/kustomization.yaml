# kubectl apply -k deploy/kubernetes, once the Secret "eppflow" exists: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
# The generated name changes with the content, so an edit restarts the pods.
configMapGenerator:
  - name: eppflow
    files: [eppflow.yaml]
# Build deploy/Dockerfile, push it, and name it here.
images:
  - name: eppflow
    newName: registry.example/eppflow
    newTag: your-version
