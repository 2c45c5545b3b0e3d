// The rest of the rehearsal's Kubernetes: a pod network, cluster DNS, and Services.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Driver, NameServer, Network } from '@covey/e2e'
import { Pod } from './pod.ts'
import { ofKind, selects, workloadOf } from './render.ts'

export class Kube {
  readonly folder = mkdtempSync(join(tmpdir(), 'covey-kube-'))
  readonly #network = new Network()
  readonly #node = this.#network.addHost()
  readonly #pods = new Set<Pod>()
  readonly #everyPod: Pod[] = []
  #frozen = false

  /** It ends with the test, and prints its pods' logs if that fails. */
  static async start(context, image, { ipv6 = false } = {}) {
    const kube = Object.assign(new Kube(), { image, ipv6 })
    context.onTestFinished(() => kube.#stop())
    context.onTestFailed(() => {
      for (const { name, ip, log } of kube.#everyPod) process.stderr.write(`--- ${name} at ${ip}\n${log}`)
    })
    if (ipv6) kube.#network.addIpv6(kube.#node)
    kube.nameServerIp = kube.ipOf(kube.#node)
    kube.nameServer = await NameServer.start({ host: kube.#node })
    kube.prober = await Driver.spawn(new URL('prober.ts', import.meta.url), kube.#node.namespace)
    return kube
  }

  get failedProbes() {
    return this.#everyPod.flatMap(({ name, failedProbe }) => (failedProbe ? `${name}: ${failedProbe}` : []))
  }

  ipOf(host) {
    return this.ipv6 ? host.ipv6 : host.ip
  }

  /** Pods go to two nodes in turn, so that some share one. */
  schedule() {
    return `node-${this.#everyPod.length % 2}`
  }

  /** On a new IP, unless it takes that of a `formerPod`. */
  run(release, name, { template = workloadOf(release.resources).spec.template, formerPod } = {}) {
    const host = this.#network.addHost(formerPod?.host)
    if (this.ipv6) this.#network.addIpv6(host, { only: true })
    const pod = new Pod(this, release, name, template, host)
    this.#pods.add(pod)
    this.#everyPod.push(pod)
    this.publish()
    return pod
  }

  /** All replicas at once. */
  runAll(release, replicas = workloadOf(release.resources).spec.replicas) {
    const { metadata } = workloadOf(release.resources)
    return Array.from({ length: replicas }, (_, ordinal) => this.run(release, `${metadata.name}-${ordinal}`))
  }

  remove(pod) {
    this.#pods.delete(pod)
    this.#network.removeHost(pod.host)
    return this.publish()
  }

  /** DNS keeps its answers, as a cache would, until the result is called. */
  freezeDns() {
    this.#frozen = true
    return () => {
      this.#frozen = false
      return this.publish()
    }
  }

  endpoints(release, service) {
    const { spec } = ofKind(release.resources, 'Service').find(({ metadata }) => metadata.name === service)
    return [...this.#pods].filter(
      (pod) =>
        pod.release.namespace === release.namespace &&
        selects(spec.selector, pod.labels) &&
        (spec.publishNotReadyAddresses || (pod.ready && !pod.terminating)),
    )
  }

  /** There is no kube-proxy, so a Service with a cluster IP resolves to its ready pods too. */
  async publish() {
    if (this.#frozen) return
    const records = {}
    for (const { release } of this.#pods) {
      for (const { metadata } of ofKind(release.resources, 'Service')) {
        const ips = this.endpoints(release, metadata.name).map(({ ip }) => ip)
        records[`${metadata.name}.${release.namespace}.svc.cluster.local`] = ips
      }
    }
    await this.nameServer.list(records)
  }

  async #stop() {
    this.#frozen = true
    await Promise.all(this.#everyPod.map(({ container }) => container.program.kill()))
    await Promise.all([this.prober?.kill(), this.nameServer?.stop()])
    this.#network.destroy()
    rmSync(this.folder, { recursive: true })
  }
}
