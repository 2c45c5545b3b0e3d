import { ignore } from './checks.ts'

/** Runs the tasks of one key one after another. It remembers only keys that are busy. */
export class KeyQueue {
  readonly #tails = new Map<string, Promise<void>>()

  isBusy(key: string): boolean {
    return this.#tails.has(key)
  }

  run<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const previous = this.#tails.get(key) ?? Promise.resolve()
    const result = previous.then(task).finally(() => {
      if (this.#tails.get(key) === tail) this.#tails.delete(key)
    })
    const tail = result.then(ignore, ignore)
    this.#tails.set(key, tail)
    return result
  }

  async idle(): Promise<void> {
    await Promise.all(this.#tails.values())
  }
}
