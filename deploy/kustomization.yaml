# kubectl apply -k deploy, once the image is pushed and the secret exists; see docs/deploying.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: ringroute
resources:
  - kubernetes/replicas.yaml
  - kubernetes/scaling.yaml
  - kubernetes/balancer.yaml
images:
  - name: ringroute
    newTag: 1.1.0
configMapGenerator:
  - name: ringroute-nginx
    files:
      - nginx/nginx.conf
      - kubernetes/replicas.conf
      - jobs.conf=kubernetes/replicas.conf # Only pods that have reached the database are ready.
      - kubernetes/pages.conf
