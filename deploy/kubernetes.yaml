# Two replicas of Postern on one host name. docs/operations/kubernetes.md has the steps.
apiVersion: v1
kind: ConfigMap
metadata:
  name: postern
data:
  POSTERN_URL: https://login.example.com
  # The number of proxies that add to X-Forwarded-For. Here, that is the ingress controller alone.
  POSTERN_TRUST_PROXY: '1'
  POSTERN_REQUIRE_TOTP: 'true'
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: postern
spec:
  replicas: 2
  # Two versions of Postern cannot share a database, so the old pods stop before the new ones start.
  strategy:
    type: Recreate
  selector:
    matchLabels: { app.kubernetes.io/name: postern }
  template:
    metadata:
      labels: { app.kubernetes.io/name: postern }
    spec:
      automountServiceAccountToken: false
      # The pause below, 25 s for each of two listeners, and 15 s for running jobs.
      terminationGracePeriodSeconds: 75
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: postern }
      containers:
        - name: postern
          image: registry.example.com/postern:0.3.0
          args: [serve]
          envFrom:
            - configMapRef: { name: postern }
            - secretRef: { name: postern }
          ports:
            - { name: http, containerPort: 8000 }
          # Postern listens only after it has migrated the database, which can take minutes.
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 450
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          # Gives the ingress controller time to stop sending requests, before Postern stops accepting them.
          lifecycle:
            preStop:
              sleep: { seconds: 5 }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 768Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: postern
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: postern }
---
apiVersion: v1
kind: Service
metadata:
  name: postern
spec:
  selector: { app.kubernetes.io/name: postern }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: postern
spec:
  tls:
    - hosts: [login.example.com]
      secretName: postern-tls
  rules:
    - host: login.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: postern, port: { name: http } }
