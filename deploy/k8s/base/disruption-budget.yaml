apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: covey
  labels:
    app.kubernetes.io/name: covey
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: covey
