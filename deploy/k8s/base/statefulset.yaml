apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: covey
  labels:
    app.kubernetes.io/name: covey
spec:
  replicas: 3
  serviceName: covey-peers
  # A pod may need its peers to become ready, and OrderedReady would not start them until it was.
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: covey
  template:
    metadata:
      labels:
        app.kubernetes.io/name: covey
    spec:
      # The Service named covey would set COVEY_PORT=tcp://…, which the command reads as --port.
      enableServiceLinks: false
      automountServiceAccountToken: false
      # preStop, then COVEY_HANDOFF_TIMEOUT, then time to save a data folder.
      terminationGracePeriodSeconds: 90
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        # DoNotSchedule would be stricter, at the price of pods that stay Pending while a host is down.
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: covey
      containers:
        - name: covey
          image: covey
          args: [start]
          env:
            - name: POD_IP
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
            - name: POD_NAMESPACE
              valueFrom:
                fieldRef:
                  fieldPath: metadata.namespace
            # The image sets maxMemory and V8's heap from this.
            - name: MEMORY_LIMIT_MIB
              valueFrom:
                resourceFieldRef:
                  resource: limits.memory
                  divisor: 1Mi
            - name: COVEY_NAME
              valueFrom:
                fieldRef:
                  fieldPath: metadata.name
            # Pods that share a node then never hold both copies of an entry.
            - name: COVEY_ZONE
              valueFrom:
                fieldRef:
                  fieldPath: spec.nodeName
            - name: COVEY_HOST
              value: 0.0.0.0
            - name: COVEY_PORT
              value: "7400"
            - name: COVEY_ADVERTISE
              value: $(POD_IP):7400
            - name: COVEY_HTTP_PORT
              value: "7480"
            - name: COVEY_DNS
              value: covey-peers
            # No other installation has this name, so its pods stay apart even with our secret and a reused IP.
            - name: COVEY_CLUSTER
              value: $(COVEY_DNS).$(POD_NAMESPACE)
            # CoreDNS may go on denying a new name for 30 s.
            - name: COVEY_DISCOVERY_TIMEOUT
              value: 60s
            - name: COVEY_HANDOFF_TIMEOUT
              value: 60s
            - name: COVEY_SECRET_FILE
              value: /run/secrets/covey/secret
          ports:
            - name: covey
              containerPort: 7400
            - name: http
              containerPort: 7480
          # A gRPC probe could not present a certificate.
          startupProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 1
            failureThreshold: 60
          readinessProbe:
            httpGet:
              path: /readyz
              port: http
            periodSeconds: 2
            timeoutSeconds: 3
          livenessProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            preStop:
              # New clients may still be sent here until every node has seen the Service change.
              exec:
                command: [sleep, "5"]
          resources:
            # No CPU limit: a throttled member looks stalled to its peers.
            requests:
              cpu: 500m
              memory: 1Gi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: secret
              mountPath: /run/secrets/covey
              readOnly: true
      volumes:
        # You create this Secret. Pods do not start without it.
        - name: secret
          secret:
            secretName: covey
            defaultMode: 288 # 0440
            items:
              - key: secret
                path: secret
