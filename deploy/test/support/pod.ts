// What the kubelet makes of a pod's manifest: variables, volumes, probes and termination.
import { chmodSync, chownSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Container } from './container.ts'
import { ofKind, portOf } from './render.ts'

const UNITS = { '': 1, Mi: 2 ** 20, Gi: 2 ** 30 }

function bytesOf(quantity) {
  const [, amount, unit] = /^(\d+)(.*)$/.exec(quantity)
  return amount * UNITS[unit]
}

export class Pod {
  ready = false
  terminating = false
  /** Set where the kubelet would have restarted it. */
  failedProbe: string | undefined
  readonly container: Container

  /** `release` is `{ namespace, resources, secret }`. */
  constructor(kube, release, name, template, host) {
    Object.assign(this, { kube, release, name, host, labels: template.metadata.labels, spec: template.spec })
    this.ip = kube.ipOf(host)
    this.nodeName = kube.schedule()
    this.folder = mkdtempSync(join(kube.folder, `${name}-`))
    const [container] = this.spec.containers
    const { image } = kube
    const [imageUid, imageGid] = image.user.split(':')
    const { runAsUser: uid = imageUid, runAsGroup: gid = imageGid, fsGroup } = this.spec.securityContext ?? {}
    const { command, args = command ? [] : image.cmd, volumeMounts } = container
    this.container = new Container({
      image,
      host,
      root: join(this.folder, 'root'),
      hostname: name,
      mounts: [this.#resolvConf(), ...volumeMounts.map((mount) => this.#volume(mount, fsGroup))],
      user: { uid, gid, fsGroup },
      env: { ...image.env, ...this.#variables(container) },
      command: [...(command ?? image.entrypoint), ...args],
    })
    if (container.readinessProbe) this.#probe(container)
  }

  get log() {
    return this.container.program.output
  }

  get(port, path, timeoutMs = 10_000) {
    return this.kube.prober.remote.get(this.ip, portOf(this.spec.containers[0], port), path, timeoutMs)
  }

  /** Gives the exit status. */
  async terminate() {
    const { program } = this.container
    this.terminating = true
    this.kube.publish()
    const grace = setTimeout(() => program.kill(), (this.spec.terminationGracePeriodSeconds ?? 30) * 1000)
    const preStop = this.spec.containers[0].lifecycle?.preStop.exec.command
    if (preStop) await this.container.exec(preStop).succeeded()
    process.kill(this.container.pid, 'SIGTERM')
    const status = await program.ended
    clearTimeout(grace)
    await this.kube.remove(this)
    return status
  }

  #variables({ env = [], resources }) {
    const variables = {}
    for (const { metadata, spec } of this.spec.enableServiceLinks === false
      ? []
      : ofKind(this.release.resources, 'Service')) {
      if (spec.clusterIP !== 'None')
        variables[`${metadata.name.toUpperCase()}_PORT`] = `tcp://service:${spec.ports[0].port}`
    }
    const fields = {
      'metadata.name': this.name,
      'metadata.namespace': this.release.namespace,
      'spec.nodeName': this.nodeName,
      'status.podIP': this.ip,
    }
    for (const { name, value, valueFrom: { fieldRef, resourceFieldRef } = {} } of env) {
      if (fieldRef) variables[name] = fields[fieldRef.fieldPath]
      else if (resourceFieldRef) {
        const [kind, resource] = resourceFieldRef.resource.split('.')
        variables[name] = Math.ceil(bytesOf(resources[kind][resource]) / bytesOf(resourceFieldRef.divisor))
      } else variables[name] = value.replace(/\$\((\w+)\)/g, (text, used) => variables[used] ?? text)
    }
    return variables
  }

  #resolvConf() {
    const from = join(this.folder, 'resolv.conf')
    const search = `${this.release.namespace}.svc.cluster.local svc.cluster.local cluster.local`
    writeFileSync(from, `search ${search}\nnameserver ${this.kube.nameServerIp}\noptions ndots:5\n`)
    return { from, to: '/etc/resolv.conf' }
  }

  #volume({ name, mountPath, readOnly }, fsGroup) {
    const { secret, configMap } = this.spec.volumes.find((volume) => volume.name === name) ?? {}
    const claimed = !secret && !configMap
    const from = claimed ? join(this.kube.folder, `claim-${name}-${this.name}`) : join(this.folder, name)
    const files = secret
      ? secret.items.map(({ key, path }) => [path, this.release.secret[key]])
      : Object.entries(
          this.release.resources.find(({ metadata }) => metadata.name === configMap?.name)?.data ?? {},
        )
    mkdirSync(from, { recursive: true })
    for (const [path, text] of files) {
      writeFileSync(join(from, path), text, { mode: secret?.defaultMode ?? 0o644 })
      chownSync(join(from, path), 0, fsGroup ?? 0)
    }
    chownSync(from, 0, fsGroup ?? 0)
    chmodSync(from, fsGroup ? 0o2775 : 0o755)
    return { from, to: mountPath, writable: claimed && !readOnly }
  }

  async #probe({ startupProbe, readinessProbe, livenessProbe }) {
    for await (const passed of this.#verdicts(startupProbe)) {
      if (!passed) this.failedProbe = 'startup'
      break
    }
    const watchLiveness = async () => {
      for await (const passed of this.#verdicts(livenessProbe)) if (!passed) this.failedProbe = 'liveness'
    }
    watchLiveness()
    for await (const passed of this.#verdicts(readinessProbe)) {
      if (passed === this.ready) continue
      this.ready = passed
      this.kube.publish()
    }
  }

  async *#verdicts({ httpGet, periodSeconds = 10, timeoutSeconds = 1, failureThreshold = 3 }) {
    for (let failures = 0; this.container.program.running && !this.terminating; ) {
      const { status } = await this.get(httpGet.port, httpGet.path, timeoutSeconds * 1000).catch(() => ({}))
      failures = status >= 200 && status < 400 ? 0 : failures + 1
      if (failures === 0 || failures >= failureThreshold) yield failures === 0
      await sleep(periodSeconds * 1000, undefined, { ref: false })
    }
  }
}
