import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import { type ProberContext, probe } from '../links/probe.ts'
import type { Source } from './source.ts'

/** Bounds the connections that one round opens. */
export const MAX_RANGE_ADDRESSES = 1_024
const PAUSE_ALONE_MS = 1_000
/** A new member scans for itself, so this only bounds how long two clusters can miss each other. */
const PAUSE_MS = 5_000
const REFUSED_PAUSE_MS = 30_000

interface Finding {
  /** The process that welcomed us. */
  process?: number
  /** Why the process there will not have us. */
  refusal?: CoveyError
  atMs: number
}

/**
 * Keeps dialling the ports of ranges, and lists those where a node of our cluster answers. Most ports of a range are
 * unused, so unlike a silent seed, a silent port is neither reported nor waited for.
 */
export class RangeSource implements Source {
  readonly #context: ProberContext
  readonly #candidates: () => readonly string[]
  readonly #onChange: () => void
  readonly #dialling = new Set<string>()
  /** By address, for every candidate. One that is still to be tried has no finding. */
  #findings = new Map<string, Finding | undefined>()

  constructor(context: ProberContext, candidates: () => readonly string[], onChange: () => void) {
    this.#context = context
    this.#candidates = candidates
    this.#onChange = onChange
  }

  get addresses(): string[] {
    const { self } = this.#context
    const isPeer = (finding?: Finding) => finding?.process !== undefined && finding.process !== self.process
    return [...this.#findings].flatMap(([address, finding]) => (isPeer(finding) ? [address] : []))
  }

  get complete(): boolean {
    return [...this.#findings.values()].every(Boolean)
  }

  /**
   * Judges ranges that were given as seeds, as single seeds are judged: a refusal is an error unless another node
   * will have us, and silence is a warning.
   */
  checkSeeds(ranges: readonly (readonly string[])[]): void {
    const findingsOf = (range: readonly string[]) => range.map((address) => this.#findings.get(address))
    const refusals = findingsOf(ranges.flat()).flatMap((finding) => finding?.refusal ?? [])
    const fatal = refusals.find(({ code }) => code === 'NAME_TAKEN' || this.addresses.length === 0)
    if (fatal) throw fatal
    for (const range of ranges) {
      if (findingsOf(range).some((finding) => finding?.process ?? finding?.refusal)) continue
      const message = `no node answers from ${range[0]} to ${range.at(-1)}: still trying`
      this.#context.reporter.warn(new CoveyError('UNAVAILABLE', message))
    }
  }

  /** Resolves once the candidates that are due have been tried. */
  async scan(due: (address: string) => boolean = (address) => this.#isDue(address)): Promise<void> {
    const candidates = this.#candidates().slice(0, MAX_RANGE_ADDRESSES)
    this.#findings = new Map(candidates.map((address) => [address, this.#findings.get(address)]))
    const dialled = [...this.#findings.keys()].filter((one) => !this.#dialling.has(one) && due(one))
    await Promise.all(dialled.map((address) => this.#dial(address)))
  }

  /** Tries only the candidates that have appeared since the last scan. */
  scanNew(): Promise<void> {
    return this.scan((address) => !this.#findings.get(address))
  }

  async round(): Promise<void> {
    const { conditions, view } = this.#context
    await conditions.pause(view.members.size > 1 ? PAUSE_MS : PAUSE_ALONE_MS)
    await this.scan()
  }

  /** The node's network ends the dials. */
  async close(): Promise<void> {
    this.#findings.clear()
  }

  #isDue(address: string): boolean {
    const { view, runtime } = this.#context
    const finding = this.#findings.get(address)
    if (finding?.refusal) return runtime.now() - finding.atMs >= REFUSED_PAUSE_MS
    return finding?.process === undefined || !view.withProcess(finding.process)
  }

  async #dial(address: string): Promise<void> {
    const { runtime, reporter } = this.#context
    this.#dialling.add(address)
    const found: Omit<Finding, 'atMs'> = await probe(this.#context, address).then(
      ({ process }) => ({ process }),
      (thrown) => {
        const error = toCoveyError(thrown)
        return error.code === 'UNAVAILABLE' || error.code === 'CLOSED' ? {} : { refusal: error }
      },
    )
    this.#dialling.delete(address)
    if (!this.#findings.has(address)) return
    if (found.refusal && !this.#findings.get(address)?.refusal) {
      const { code, message } = found.refusal
      reporter.warn(new CoveyError(code, `not joining ${address}: ${message}`), `discovered ${code}`)
    }
    this.#findings.set(address, { ...found, atMs: runtime.now() })
    this.#onChange()
  }
}
