# Three pods that keep their entries in memory. See docs/kubernetes.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - base
images:
  - name: covey
    newName: covey
    newTag: 0.2.0
