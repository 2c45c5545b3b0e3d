export const IN_FLIGHT = 64
export const VALUE_BYTES = 100
export const THROUGHPUT_KEYS = 100_000

export const keyAt = (index: number) => `key:${index}`

/** A value names its key, so a reply for the wrong key is caught. Flat, as text from a socket is. */
export const valueAt = (index: number) => Buffer.alloc(VALUE_BYTES, `${index}.`).toString('latin1')

/** Runs `step` for 0, 1, 2 and so on, `IN_FLIGHT` at a time, and gives the number of steps. */
export async function inFlight(
  goOn: (index: number) => boolean,
  step: (index: number) => Promise<unknown>,
): Promise<number> {
  let next = 0
  const lane = async () => {
    while (goOn(next)) await step(next++)
  }
  await Promise.all(Array.from({ length: IN_FLIGHT }, lane))
  return next
}

export function check(what: string, found: unknown, wanted: unknown): void {
  if (found !== wanted) throw new Error(`wrong reply for ${what}: ${found}, not ${wanted}`)
}
