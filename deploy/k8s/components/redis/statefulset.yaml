apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: covey
spec:
  template:
    spec:
      containers:
        - name: covey
          env:
            - name: COVEY_RESP_PORT
              value: "6379"
            - name: COVEY_RESP_PASSWORD_FILE
              value: /run/secrets/covey-redis/password
          ports:
            - name: redis
              containerPort: 6379
          volumeMounts:
            - name: redis-password
              mountPath: /run/secrets/covey-redis
              readOnly: true
      volumes:
        # You create this Secret. Pods do not start without it.
        - name: redis-password
          secret:
            secretName: covey-redis
            defaultMode: 288 # 0440
            items:
              - key: password
                path: password
