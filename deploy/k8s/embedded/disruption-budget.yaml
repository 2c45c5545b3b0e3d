apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: visits
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: visits
