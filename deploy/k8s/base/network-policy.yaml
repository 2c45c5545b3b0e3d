apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: covey
  labels:
    app.kubernetes.io/name: covey
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: covey
  policyTypes: [Ingress, Egress]
  ingress:
    # Members, and labelled clients in this namespace. Clients dial each pod, not only the Service.
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: covey
        - podSelector:
            matchLabels:
              covey-client: "true"
      ports:
        - port: covey
    # Metrics and the status page have no authentication. The kubelet's probes need no rule.
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: http
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: covey
      ports:
        - port: covey
    # To any address, since a node-local DNS cache is no pod.
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
          protocol: TCP
