apiVersion: v1
kind: Service
metadata:
  name: eppflow
  labels: {app.kubernetes.io/name: eppflow}
spec:
  selector: {app.kubernetes.io/name: eppflow}
  ports:
    - {name: http, port: 8480, targetPort: http}
