apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ringroute
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: ringroute }
---
# Needs a metrics adapter, such as prometheus-adapter, that serves these three series.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: ringroute
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: ringroute }
  minReplicas: 2
  maxReplicas: 10
  metrics:
    # All replicas report the same job queue, so the adapter must take their max, not their sum.
    - type: External
      external:
        metric: { name: ringroute_jobs_queued }
        target: { type: AverageValue, averageValue: "2" }
    - type: Pods
      pods:
        metric: { name: ringroute_solves_queued }
        target: { type: AverageValue, averageValue: "2" }
    # Keeps the replicas that are still busy once the queues have drained.
    - type: Pods
      pods:
        metric: { name: ringroute_solves_running }
        target: { type: AverageValue, averageValue: "2" }
  behavior:
    scaleDown:
      stabilizationWindowSeconds: 600
      policies: [{ type: Pods, value: 1, periodSeconds: 120 }]
