apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: covey
spec:
  template:
    spec:
      securityContext:
        # Or each start would make the log, which only its owner may read, readable by the group.
        fsGroupChangePolicy: OnRootMismatch
      containers:
        - name: covey
          env:
            - name: COVEY_DATA_DIR
              value: /var/lib/covey/data
          volumeMounts:
            - name: data
              mountPath: /var/lib/covey
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            # The log can reach four times maxMemory, which is a quarter of the memory limit.
            storage: 2Gi
