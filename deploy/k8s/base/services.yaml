# What members resolve to find each other, which they must do before they are ready.
apiVersion: v1
kind: Service
metadata:
  name: covey-peers
  labels:
    app.kubernetes.io/name: covey
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: covey
  ports:
    - name: covey
      port: 7400
      targetPort: covey
---
# The seed for clients: ready pods only.
apiVersion: v1
kind: Service
metadata:
  name: covey
  labels:
    app.kubernetes.io/name: covey
spec:
  selector:
    app.kubernetes.io/name: covey
  ports:
    - name: covey
      port: 7400
      targetPort: covey
    - name: http
      port: 7480
      targetPort: http
