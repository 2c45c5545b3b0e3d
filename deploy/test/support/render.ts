import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseAllDocuments } from 'yaml'

export const K8S = fileURLToPath(new URL('../../k8s', import.meta.url))

export function render(folder) {
  // Some builds of kubectl first ask the configured cluster for its version.
  const env = { PATH: process.env.PATH, KUBECONFIG: '/dev/null' }
  const text = execFileSync('kubectl', ['kustomize', folder], { cwd: K8S, env, encoding: 'utf8' })
  return parseAllDocuments(text).map((document) => document.toJS())
}

/** Renders an overlay such as an operator would write. */
export function renderOverlay({ components = [], ...fields }) {
  const folder = mkdtempSync(join(tmpdir(), 'covey-overlay-'))
  const from = (...path) => relative(folder, join(K8S, ...path))
  const overlay = {
    resources: [from('base')],
    components: components.map((name) => from('components', name)),
    ...fields,
  }
  try {
    writeFileSync(join(folder, 'kustomization.yaml'), JSON.stringify(overlay))
    return render(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const ofKind = (resources, ...kinds) => resources.filter(({ kind }) => kinds.includes(kind))
export const workloadOf = (resources) => ofKind(resources, 'StatefulSet', 'Deployment')[0]
export const selects = (wanted, labels) =>
  Object.entries(wanted).every(([key, value]) => labels[key] === value)

/** A container's port, by name or number. */
export function portOf(container, port) {
  return container.ports.find(({ name, containerPort }) => port === name || port === containerPort)
    ?.containerPort
}
