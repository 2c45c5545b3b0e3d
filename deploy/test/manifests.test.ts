import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Program } from '@covey/e2e'
import { beforeAll, describe, expect, test } from 'vitest'
import { problemsOf } from './support/checks.ts'
import { K8S, ofKind, portOf, render, renderOverlay, selects, workloadOf } from './support/render.ts'

const obstacle = Program.obstacle('kubectl')
if (obstacle) process.stderr.write(`Skipping the tests of the manifests: ${obstacle}\n`)

const COMPONENTS = readdirSync(join(K8S, 'components'))
const FOLDERS = readdirSync(K8S, { recursive: true })
  .filter((path) => path.endsWith('kustomization.yaml') && !path.startsWith('components'))
  .map(dirname)

const containerOf = (resources) => workloadOf(resources).spec.template.spec.containers[0]
const variable = (resources, wanted) => containerOf(resources).env.find(({ name }) => name === wanted)

describe
  .runIf(!obstacle)
  .each([
    ...FOLDERS.map((folder) => [folder, () => render(folder)]),
    ...COMPONENTS.map((name) => [`base with ${name}`, () => renderOverlay({ components: [name] })]),
    [
      'base with all, renamed',
      () => renderOverlay({ components: COMPONENTS, namePrefix: 'a-', namespace: 'b' }),
    ],
  ])('%s', (_name, rendering) => {
  let resources: object[]
  beforeAll(() => {
    resources = rendering()
  })

  test('passes the schemas, with no unknown field and nothing that fails to match', async () => {
    expect(await problemsOf(resources)).toEqual([])
  })

  test('is locked down, and has no secret of its own', () => {
    const pod = workloadOf(resources).spec.template.spec
    expect(pod).toMatchObject({
      automountServiceAccountToken: false,
      securityContext: { runAsNonRoot: true },
    })
    expect(containerOf(resources).securityContext).toEqual({
      allowPrivilegeEscalation: false,
      readOnlyRootFilesystem: true,
      capabilities: { drop: ['ALL'] },
    })
    expect(ofKind(resources, 'Secret')).toEqual([])
    expect(pod.volumes.find(({ name }) => name === 'secret').secret).not.toHaveProperty('optional')
    expect(JSON.stringify(resources)).not.toMatch(/insecure/i)
  })

  test("takes the zone from the pod's node", () => {
    const zone = variable(resources, 'COVEY_ZONE') ?? variable(resources, 'NODE_NAME')
    expect(zone.valueFrom).toEqual({ fieldRef: { fieldPath: 'spec.nodeName' } })
  })

  test('leaves time for a handoff, and lets one pod go at a time', () => {
    const { spec } = workloadOf(resources)
    const preStopSeconds = Number(containerOf(resources).lifecycle.preStop.exec.command[1])
    const handoffSeconds = Number.parseFloat(variable(resources, 'COVEY_HANDOFF_TIMEOUT')?.value ?? '60s')
    expect(spec.template.spec.terminationGracePeriodSeconds).toBeGreaterThan(preStopSeconds + handoffSeconds)
    expect(ofKind(resources, 'PodDisruptionBudget')[0].spec.maxUnavailable).toBe(1)
    if (spec.serviceName) expect(spec.podManagementPolicy).toBe('Parallel')
    else expect(spec.strategy.rollingUpdate).toEqual({ maxSurge: 1, maxUnavailable: 0 })
  })
})

describe.runIf(!obstacle)('the base', () => {
  let base: object[]
  beforeAll(() => {
    base = render('base')
  })
  const service = (resources, name) =>
    ofKind(resources, 'Service').find(({ metadata }) => metadata.name === name)

  test.each([
    ['unknown field StatefulSet.spec.replica', (all) => Object.assign(workloadOf(all).spec, { replica: 3 })],
    ['readinessProbe.period', (all) => Object.assign(containerOf(all).readinessProbe, { period: 1 })],
    ['must be integer', (all) => Object.assign(workloadOf(all).spec, { replicas: '3' })],
    [
      'unknown kind',
      (all) => Object.assign(ofKind(all, 'PodDisruptionBudget')[0], { apiVersion: 'policy/v9' }),
    ],
    ['matches no pod', (all) => Object.assign(service(all, 'covey').spec.selector, { app: 'other' })],
    ['no port grpc', (all) => Object.assign(service(all, 'covey').spec.ports[0], { targetPort: 'grpc' })],
    ['no port 7481', (all) => Object.assign(variable(all, 'COVEY_HTTP_PORT'), { value: '7481' })],
    ['no headless Service covey ', (all) => Object.assign(workloadOf(all).spec, { serviceName: 'covey' })],
    ['lists unready pods', (all) => delete service(all, 'covey-peers').spec.publishNotReadyAddresses],
    ['no volume key', (all) => Object.assign(containerOf(all).volumeMounts[0], { name: 'key' })],
    ['uses POD_IP before', (all) => containerOf(all).env.reverse()],
  ])('with a planted fault is caught: %s', async (problem, plant) => {
    const faulty = structuredClone(base)
    plant(faulty)
    expect((await problemsOf(faulty)).join('\n')).toContain(problem)
  })

  test('lets in members and labelled clients, and only monitoring sees the HTTP port', () => {
    const { ingress } = ofKind(base, 'NetworkPolicy')[0].spec
    const portsOpenTo = (namespace, labels) =>
      ingress
        .filter(({ from }) =>
          from.some(({ podSelector, namespaceSelector }) => {
            const where = namespaceSelector?.matchLabels['kubernetes.io/metadata.name'] ?? 'own'
            return where === namespace && selects(podSelector?.matchLabels ?? {}, labels)
          }),
        )
        .flatMap(({ ports }) => ports.map(({ port }) => portOf(containerOf(base), port)))
    expect(portsOpenTo('own', workloadOf(base).spec.template.metadata.labels)).toEqual([7400])
    expect(portsOpenTo('own', { 'covey-client': 'true' })).toEqual([7400])
    expect(portsOpenTo('own', {})).toEqual([])
    expect(portsOpenTo('other', { 'covey-client': 'true' })).toEqual([])
    expect(portsOpenTo('monitoring', {})).toEqual([7480])
  })

  test("is deployed with the package's version as the image's tag", () => {
    const { version } = JSON.parse(readFileSync(join(K8S, '../../package.json'), 'utf8'))
    const images = FOLDERS.filter((folder) => folder !== 'base').map(
      (folder) => containerOf(render(folder)).image,
    )
    expect(new Set(images)).toEqual(new Set([`covey:${version}`]))
  })
})
