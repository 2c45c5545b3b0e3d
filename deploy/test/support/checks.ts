// What the API server, or the first rollout, would object to in rendered manifests.
import { ofKind, portOf, selects, workloadOf } from './render.ts'

export async function problemsOf(resources) {
  const bySchema = await Promise.all(resources.map(schemaProblems))
  return [...bySchema.flat(), ...mismatches(resources)]
}

/** The schemas let unknown fields pass. But they read every field that they know, so the rest are those unread. */
async function schemaProblems(resource) {
  const { apiVersion, kind } = resource
  const Model = await import(/* @vite-ignore */ `kubernetes-models/${apiVersion}/${kind}`).then(
    (module) => module[kind],
    () => undefined,
  )
  if (!Model) return [`unknown kind ${apiVersion} ${kind}`]
  const unread = new Set()
  try {
    Model.prototype.validate.call(Object.setPrototypeOf(watched(resource, kind, unread), Model.prototype))
  } catch (error) {
    return [`${kind}: ${error.message}`]
  }
  return [...unread].map((path) => `unknown field ${path}`)
}

function watched(value, path, unread) {
  if (typeof value !== 'object' || value === null) return value
  const copy = Array.isArray(value) ? [] : {}
  for (const [key, child] of Object.entries(value)) {
    unread.add(`${path}.${key}`)
    copy[key] = watched(child, `${path}.${key}`, unread)
  }
  return new Proxy(copy, {
    get(target, key) {
      unread.delete(`${path}.${String(key)}`)
      return target[key]
    },
  })
}

function* mismatches(resources) {
  const workload = workloadOf(resources)
  const { metadata, spec } = workload.spec.template
  const [container] = spec.containers
  const services = ofKind(resources, 'Service')
  const policies = ofKind(resources, 'NetworkPolicy').map(({ spec }) => spec)
  const rules = policies.flatMap(({ ingress = [], egress = [] }) => [...ingress, ...egress])

  const selectors = [
    workload.spec.selector.matchLabels,
    ...services.map(({ spec }) => spec.selector),
    ...ofKind(resources, 'PodDisruptionBudget').map(({ spec }) => spec.selector.matchLabels),
    ...spec.topologySpreadConstraints.map(({ labelSelector }) => labelSelector.matchLabels),
    ...policies.map(({ podSelector }) => podSelector.matchLabels),
    ...rules
      .flatMap(({ from, to }) => from ?? to ?? [])
      .flatMap(({ podSelector }) => podSelector?.matchLabels ?? [])
      .filter((labels) => !('covey-client' in labels)),
  ]
  for (const selector of selectors) {
    if (!selector || !selects(selector, metadata.labels))
      yield `selector ${JSON.stringify(selector)} matches no pod`
  }

  const { startupProbe, readinessProbe, livenessProbe } = container
  const ports = [
    ...services.flatMap(({ spec }) => spec.ports.map(({ port, targetPort }) => targetPort ?? port)),
    ...[startupProbe, readinessProbe, livenessProbe].map(({ httpGet }) => httpGet.port),
    ...rules.flatMap(({ ports }) => ports.map(({ port }) => port)).filter((port) => port !== 53),
    ...container.env.filter(({ name }) => name.endsWith('_PORT')).map(({ value }) => Number(value)),
    ...container.env
      .filter(({ name }) => name === 'COVEY_ADVERTISE')
      .map(({ value }) => Number(value.split(':').at(-1))),
  ]
  for (const port of ports) if (!portOf(container, port)) yield `the container has no port ${port}`

  const headless = services.filter(({ spec }) => spec.clusterIP === 'None' && spec.publishNotReadyAddresses)
  const peers = container.env.find(({ name }) => name === 'COVEY_DNS' || name === 'PEERS').value
  for (const name of new Set([peers, workload.spec.serviceName ?? peers])) {
    if (!headless.some(({ metadata }) => metadata.name === name))
      yield `no headless Service ${name} lists unready pods`
  }

  const claims = workload.spec.volumeClaimTemplates?.map(({ metadata }) => metadata) ?? []
  for (const { name } of container.volumeMounts) {
    if (![...spec.volumes, ...claims].some((volume) => volume.name === name))
      yield `there is no volume ${name}`
  }
  for (const { configMap } of spec.volumes.filter(({ configMap }) => configMap)) {
    if (!ofKind(resources, 'ConfigMap').some(({ metadata }) => metadata.name === configMap.name))
      yield `there is no ConfigMap ${configMap.name}`
  }

  const defined = new Set()
  for (const { name, value } of container.env) {
    for (const [, used] of String(value).matchAll(/\$\((\w+)\)/g)) {
      if (!defined.has(used)) yield `${name} uses ${used} before it is defined`
    }
    const inVolume = container.volumeMounts.some(({ mountPath }) => `${value}/`.startsWith(`${mountPath}/`))
    if (/_(FILE|DIR)$/.test(name) && !inVolume) yield `${name} is in no volume`
    defined.add(name)
  }
}
