import { memoryStore } from '../../src/stores.ts'

export const code = (name) => ({ name: 'CoveyError', code: name })

export function gate() {
  let open: (value?: unknown) => void
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

/** A store with no `fetch`, in which a test can hold the next call of a method before or after it acts. */
export function pausable(inner = memoryStore()) {
  const holds = new Map()
  const wait = async (point) => {
    const hold = holds.get(point)
    holds.delete(point)
    hold?.reached.open()
    await hold?.released.opened
  }
  const store = {
    inner,
    close: () => inner.close(),
    hold(point) {
      const [reached, released] = [gate(), gate()]
      holds.set(point, { reached, released })
      return { reached: reached.opened, release: released.open }
    },
  }
  for (const method of ['get', 'set', 'delete', 'ttl']) {
    store[method] = async (...args) => {
      await wait(`before ${method}`)
      const result = await inner[method](...args)
      await wait(`after ${method}`)
      return result
    }
  }
  return store
}

/** The three methods that `Store` requires, and no more. */
export function bare(inner = memoryStore()) {
  const { get, set, delete: remove, close } = pausable(inner)
  return { get, set, delete: remove, close }
}
