export interface HostMemory {
  /** The most that long-lived objects can take. */
  readonly heapBytes: number
  /** The container's limit, or the machine's memory. Buffers lie outside the heap, and within this. */
  readonly totalBytes: number
  /** Includes the host's own objects, and garbage. */
  usedHeapBytes(): number
}

/** Time, chance and scheduling: the system's in production, seeded and virtual in the simulator. */
export interface Runtime {
  /** The simulator has none, and gives its members their limits. */
  readonly memory?: HostMemory
  /** Monotonic milliseconds. */
  now(): number
  wallNow(): number
  /** Uniform in [0, 1), with 52 random bits. */
  random(): number
  /** Runs the task once this turn of the event loop has read its input. */
  defer(task: () => void): void
  /** Runs the task sooner than `defer`: once the promises that are resolved now have had their effects. */
  afterPromises(task: () => void): void
  after(delayMs: number, task: () => void): void
  /** Cancels every task, and takes no more. */
  stop(): void
}

/** Never zero, which means "none" on the wire. */
export function randomId(runtime: Runtime): number {
  return Math.floor(runtime.random() * 2 ** 52) + 1
}

/** Returns a function that defers the task, once however often it is called in one turn. */
export function oncePerTurn(runtime: Runtime, task: () => void): () => void {
  let scheduled = false
  const run = () => {
    scheduled = false
    task()
  }
  return () => {
    if (scheduled) return
    scheduled = true
    runtime.defer(run)
  }
}
