# Three pods that each keep their entries on a volume.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
components:
  - ../../components/persistent
images:
  - name: covey
    newName: covey
    newTag: 0.2.0
