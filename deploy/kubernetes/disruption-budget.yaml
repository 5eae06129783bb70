apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: eppflow
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: eppflow}
