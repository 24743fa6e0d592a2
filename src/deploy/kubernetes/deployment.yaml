apiVersion: apps/v1
kind: Deployment
metadata:
  name: framelet
spec:
  # The autoscaler sets the number of replicas.
  selector:
    matchLabels: {app.kubernetes.io/name: framelet}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/name: framelet}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/path: /actuator/prometheus
        prometheus.io/port: "9090"
    spec:
      # The pause before stopping, plus framelet.deadline.
      terminationGracePeriodSeconds: 930
      automountServiceAccountToken: false
      # Otherwise the Service below would put FRAMELET_PORT and the like among the settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: framelet
          image: framelet
          ports:
            - {name: http, containerPort: 8080}
            - {name: metrics, containerPort: 9090}
          env:
            # The annotations cannot carry a token. This port needs none, and the Service does not expose it.
            - {name: FRAMELET_METRICS_PORT, value: "9090"}
            - name: FRAMELET_TOKEN
              valueFrom:
                secretKeyRef: {name: framelet, key: token, optional: true}
          resources:
            # The service takes its threads from the CPU limit, and its heap from the memory limit.
            requests: {cpu: "2", memory: 3Gi}
            limits: {cpu: "2", memory: 3Gi}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 20
            timeoutSeconds: 5
          lifecycle:
            # New requests keep coming until every node has dropped the endpoint.
            preStop:
              exec: {command: [sleep, "10"]}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
