apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: visits
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: visits
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: web
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: visits
      ports:
        - port: covey
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: covey-http
