# An ordinary Deployment whose pods share one cache. It runs as it is on Covey's image: with an image of your own,
# drop the ConfigMap, its volume and the command.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - services.yaml
  - disruption-budget.yaml
  - network-policy.yaml
configMapGenerator:
  - name: visits-code
    files:
      - server.mjs
images:
  - name: covey
    newName: covey
    newTag: 0.2.0
