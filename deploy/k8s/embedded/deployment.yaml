apiVersion: apps/v1
kind: Deployment
metadata:
  name: visits
spec:
  replicas: 3
  strategy:
    # An old pod goes only once a new one holds its share.
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: visits
  template:
    metadata:
      labels:
        app.kubernetes.io/name: visits
    spec:
      enableServiceLinks: false
      automountServiceAccountToken: false
      # preStop, then the app's own requests, then handoffTimeout.
      terminationGracePeriodSeconds: 90
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: visits
      containers:
        - name: visits
          image: covey
          command: [node, /app/example/server.mjs]
          env:
            - name: PEERS
              value: visits-peers
            - name: POD_NAMESPACE
              valueFrom:
                fieldRef:
                  fieldPath: metadata.namespace
            - name: NODE_NAME
              valueFrom:
                fieldRef:
                  fieldPath: spec.nodeName
          ports:
            - name: web
              containerPort: 8080
            - name: covey
              containerPort: 7400
            - name: covey-http
              containerPort: 7480
          startupProbe:
            httpGet:
              path: /healthz
              port: covey-http
            periodSeconds: 1
            failureThreshold: 60
          readinessProbe:
            httpGet:
              path: /readyz
              port: covey-http
            periodSeconds: 2
            timeoutSeconds: 3
          livenessProbe:
            httpGet:
              path: /healthz
              port: covey-http
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            # The default maxMemory follows this limit, and leaves most of it to the app.
            requests:
              cpu: 250m
              memory: 512Mi
            limits:
              memory: 512Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: code
              mountPath: /app/example
              readOnly: true
            - name: secret
              mountPath: /run/secrets/covey
              readOnly: true
      volumes:
        - name: code
          configMap:
            name: visits-code
        # You create this Secret. Pods do not start without it.
        - name: secret
          secret:
            secretName: visits-covey
            defaultMode: 288 # 0440
            items:
              - key: secret
                path: secret
