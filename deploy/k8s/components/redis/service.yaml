apiVersion: v1
kind: Service
metadata:
  name: covey
spec:
  ports:
    - name: redis
      port: 6379
      targetPort: redis
