apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: framelet
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: framelet}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
  behavior:
    scaleDown: {stabilizationWindowSeconds: 600}
