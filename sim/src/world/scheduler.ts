interface Event {
  readonly atMs: number
  readonly order: number
  readonly task: () => void
}

/** Virtual time: a heap of events, run one at a time with all their promises settled in between. */
export class Scheduler {
  nowMs = 0
  readonly #heap: Event[] = []
  #order = 0

  at(atMs: number, task: () => void): void {
    const event = { atMs: Math.max(atMs, this.nowMs), order: this.#order++, task }
    const heap = this.#heap
    let position = heap.length
    for (let parent = (position - 1) >> 1; position > 0; position = parent, parent = (parent - 1) >> 1) {
      if (isBefore(heap[parent] as Event, event)) break
      heap[position] = heap[parent] as Event
    }
    heap[position] = event
  }

  after(delayMs: number, task: () => void): void {
    this.at(this.nowMs + delayMs, task)
  }

  sleep(delayMs: number): Promise<void> {
    return new Promise((resolve) => this.after(delayMs, resolve))
  }

  /** Resolves to whether the condition came to hold in time. */
  async until(holds: () => boolean, withinMs: number): Promise<boolean> {
    const deadlineMs = this.nowMs + withinMs
    while (!holds() && this.nowMs < deadlineMs) await this.sleep(50)
    return holds()
  }

  /** Runs events until the script ends. */
  async run<Result>(script: () => Promise<Result>): Promise<Result> {
    let ended = false
    const result = script()
    const end = () => {
      ended = true
    }
    result.then(end, end)
    for (;;) {
      // A tick queued from a promise runs only once every other promise has settled.
      await new Promise(process.nextTick)
      if (ended) return result
      const event = this.#pop()
      this.nowMs = event.atMs
      event.task()
    }
  }

  #pop(): Event {
    const heap = this.#heap
    const first = heap[0]
    if (!first) throw new Error('the script waits for something that can no longer happen')
    const last = heap.pop() as Event
    if (last === first) return first
    let position = 0
    for (let child = 1; child < heap.length; position = child, child = child * 2 + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1] as Event, heap[child] as Event)) child++
      if (isBefore(last, heap[child] as Event)) break
      heap[position] = heap[child] as Event
    }
    heap[position] = last
    return first
  }
}

function isBefore(a: Event, b: Event): boolean {
  return a.atMs < b.atMs || (a.atMs === b.atMs && a.order < b.order)
}
