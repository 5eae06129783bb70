apiVersion: apps/v1
kind: Deployment
metadata:
  name: eppflow
  labels: {app.kubernetes.io/name: eppflow}
spec:
  replicas: 2
  # A new pod migrates the database, and no older worker may still be using it.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app.kubernetes.io/name: eppflow}
  template:
    metadata:
      labels: {app.kubernetes.io/name: eppflow}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8480"
        prometheus.io/path: /metrics
    spec:
      terminationGracePeriodSeconds: 65
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: eppflow}
      initContainers:
        - name: migrate
          image: eppflow
          args: [migrate, --config, /etc/eppflow/eppflow.yaml]
          volumeMounts: &mounts
            - {name: config, mountPath: /etc/eppflow, readOnly: true}
            - {name: secrets, mountPath: /run/secrets/eppflow, readOnly: true}
          securityContext: &confined
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          resources: &resources
            requests: {cpu: 100m, memory: 128Mi}
            limits: {memory: 1Gi}
      containers:
        - name: worker
          image: eppflow
          args: [run, --config, /etc/eppflow/eppflow.yaml]
          ports:
            - {name: http, containerPort: 8480}
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            timeoutSeconds: 5
          lifecycle:
            # Lets the Service drop the pod before its port closes.
            preStop:
              exec: {command: [sleep, "5"]}
          volumeMounts: *mounts
          securityContext: *confined
          resources: *resources
      volumes:
        - name: config
          configMap: {name: eppflow}
        - name: secrets
          secret: {secretName: eppflow, defaultMode: 288} # 0440
