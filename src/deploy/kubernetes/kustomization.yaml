apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [deployment.yaml, service.yaml, autoscaler.yaml, disruption-budget.yaml]
images:
  # Point newName at the registry that you pushed the image to.
  - name: framelet
    newName: framelet
    newTag: 1.0.0
