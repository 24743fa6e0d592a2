apiVersion: v1
kind: Service
metadata:
  name: framelet
spec:
  selector: {app.kubernetes.io/name: framelet}
  ports:
    - {name: http, port: 80, targetPort: http}
