# What the pods resolve to find each other, which they must do before they are ready.
apiVersion: v1
kind: Service
metadata:
  name: visits-peers
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: visits
  ports:
    - name: covey
      port: 7400
      targetPort: covey
---
apiVersion: v1
kind: Service
metadata:
  name: visits
spec:
  selector:
    app.kubernetes.io/name: visits
  ports:
    - name: web
      port: 80
      targetPort: web
