import type { Acceptor, Runtime } from '@covey/node/simulation'
import type { Random } from './random.ts'
import type { Scheduler } from './scheduler.ts'

const EPOCH_MS = Date.UTC(2030, 0, 1)
/** Crystals differ by tens of parts per million. */
const MAX_DRIFT = 1e-4
const TURN_MS = 0.02

/** One operating-system process, with its own clocks, which can be paused or killed. */
export class Process implements Runtime {
  /** Its place in the network. A restarted process keeps it. */
  readonly host: number
  readonly address: string
  wallOffsetMs = 0
  accept: Acceptor | undefined
  /** `killed` closes its sockets. `vanished` is a machine that lost power, and says nothing. */
  state: 'running' | 'paused' | 'killed' | 'vanished' = 'running'
  /** Resolves once it has closed or died. */
  readonly ended: Promise<void>
  #onEnded!: () => void
  readonly #scheduler: Scheduler
  readonly #random: Random
  readonly #bootMs: number
  readonly #rate: number
  #held: { timers: (() => void)[]; input: (() => void)[] } = { timers: [], input: [] }
  #stopped = false

  constructor(scheduler: Scheduler, random: Random, host: number, address: string) {
    this.#scheduler = scheduler
    this.#random = random
    this.host = host
    this.address = address
    this.ended = new Promise((resolve) => {
      this.#onEnded = resolve
    })
    this.#bootMs = scheduler.nowMs - random.between(0, 1e6)
    this.#rate = 1 + random.between(-MAX_DRIFT, MAX_DRIFT)
  }

  get dead(): boolean {
    return this.state === 'killed' || this.state === 'vanished'
  }

  now(): number {
    return (this.#scheduler.nowMs - this.#bootMs) * this.#rate
  }

  wallNow(): number {
    return Math.floor(EPOCH_MS + this.#scheduler.nowMs + this.wallOffsetMs)
  }

  random(): number {
    return this.#random.next()
  }

  defer(task: () => void): void {
    this.after(TURN_MS, task)
  }

  afterPromises(task: () => void): void {
    this.after(TURN_MS / 2, task)
  }

  after(delayMs: number, task: () => void): void {
    if (this.#stopped) return
    this.#scheduler.after(delayMs, () => this.#run('timers', task))
  }

  stop(): void {
    this.#stopped = true
    this.#onEnded()
  }

  /** Hands the process something from the network. */
  input(task: () => void): void {
    this.#run('input', task)
  }

  /** After a pause, either the timers or the sockets may come first. */
  wake(): void {
    if (this.state !== 'paused') return
    const { timers, input } = this.#held
    this.#held = { timers: [], input: [] }
    this.state = 'running'
    for (const task of this.#random.chance(0.5) ? [...timers, ...input] : [...input, ...timers]) {
      this.#run('input', task)
    }
  }

  #run(kind: 'timers' | 'input', task: () => void): void {
    if (this.state === 'paused') this.#held[kind].push(task)
    else if (this.state === 'running' && !this.#stopped) task()
  }
}
