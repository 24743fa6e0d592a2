apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: framelet
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: framelet}
