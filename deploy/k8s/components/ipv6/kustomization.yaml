# For clusters whose pods have IPv6 as their first or only address.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: statefulset.yaml
