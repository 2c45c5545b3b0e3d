# The Redis protocol at covey:6379, for labelled clients, behind the password in the Secret covey-redis.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: statefulset.yaml
  - path: service.yaml
  - target:
      kind: NetworkPolicy
      name: covey
    patch: |
      - op: add
        path: /spec/ingress/0/ports/-
        value:
          port: redis
