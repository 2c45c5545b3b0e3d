export const IN_FLIGHT = 64
export const VALUE_BYTES = 100

export const keyAt = (index: number) => `key:${index}`

/** A value names its key, so a reply for the wrong key is caught. Flat, as text from a socket is. */
export const valueAt = (index: number, bytes = VALUE_BYTES) =>
  Buffer.alloc(bytes, `${index}.`).toString('latin1')

/** What a table is filled with. */
export interface DataSet {
  readonly keys: number
  readonly values: '100 B' | '1 KiB objects' | '100 KiB'
}

export interface Load {
  readonly readShare: number
  readonly inFlight: number
  /** The exponent of a Zipf distribution. Without it, keys are uniform. */
  readonly zipf?: number
}

export interface Item {
  id: number
}

/** About 1 KiB of JSON. */
function objectAt(index: number): Item {
  const order = (line: number) => ({
    sku: `SKU-${index}-${line}`,
    quantity: line + 1,
    price: 9.95 + line,
    gift: line === 2,
  })
  const item = {
    id: index,
    name: `Customer ${index}`,
    email: `customer${index}@example.com`,
    active: true,
    roles: ['buyer', 'reviewer'],
    address: {
      street: `${index % 500} Long Road`,
      city: 'Springfield',
      postcode: String(10_000 + (index % 89_999)),
    },
    orders: [0, 1, 2, 3, 4, 5].map(order),
    notes: valueAt(index, 440),
  }
  // As an object from a database driver or a request would be, with flat strings.
  return JSON.parse(JSON.stringify(item))
}

export function itemAt({ values }: DataSet, index: number): string | Item {
  if (values === '1 KiB objects') return objectAt(index)
  return valueAt(index, values === '100 KiB' ? 100 * 1024 : VALUE_BYTES)
}

/** Key numbers to use in turn, drawn beforehand so that drawing is not measured. The length is a power of two. */
export function drawKeys(keys: number, zipf: number | undefined): Int32Array {
  const drawn = new Int32Array(2 ** 22)
  if (zipf === undefined) return drawn.map(() => Math.random() * keys)
  const upTo = new Float64Array(keys)
  let total = 0
  for (let rank = 0; rank < keys; rank++) {
    total += (rank + 1) ** -zipf
    upTo[rank] = total
  }
  return drawn.map(() => {
    const target = Math.random() * total
    let [low, high] = [0, keys - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((upTo[middle] as number) < target) low = middle + 1
      else high = middle
    }
    return low
  })
}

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
  if (found !== wanted)
    throw new Error(
      `wrong reply for ${what}: ${String(found).slice(0, 200)}, not ${String(wanted).slice(0, 200)}`,
    )
}
