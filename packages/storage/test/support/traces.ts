/** Seeded synthetic access traces: arrays of keys. */

export function random(seed) {
  let state = seed
  return () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

export function zipf(length, keys, skew, seed = 1) {
  const next = random(seed)
  let total = 0
  const sums = Array.from({ length: keys }, (_, rank) => (total += (rank + 1) ** -skew))
  return Array.from({ length }, () => {
    const point = next() * total
    let [low, high] = [0, keys - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if (sums[middle] < point) low = middle + 1
      else high = middle
    }
    return `z${seed}:${low}`
  })
}

export const loop = (length, keys) => Array.from({ length }, (_, n) => `l${n % keys}`)

/** After every `period` requests, a run of keys that never come again. */
export function withScans(trace, period, run) {
  return trace.flatMap((key, n) =>
    n % period === period - 1 ? [key, ...Array.from({ length: run }, (_, step) => `s${n}:${step}`)] : [key],
  )
}

/** A new key with chance `fresh`, else the one whose depth in the LRU stack `depth` draws. */
export function recency(length, fresh, depth, seed = 1) {
  const next = random(seed)
  const stack = []
  return Array.from({ length }, (_, n) => {
    const at = next() < fresh ? -1 : stack.length - 1 - Math.floor(depth(next()))
    stack.push(at < 0 ? `r${seed}:${n}` : stack.splice(at, 1)[0])
    return stack.at(-1)
  })
}

/** Even picks from a range of keys that moves on by one every `pace` requests. */
export function sliding(length, width, pace, seed = 1) {
  const next = random(seed)
  return Array.from({ length }, (_, n) => `w${Math.floor(n / pace + next() * width)}`)
}

/** Each key comes twice, `gap` new keys apart. */
export function twice(length, gap) {
  return Array.from({ length }, (_, n) => `t${n % 2 === 0 ? n / 2 : (n - 1) / 2 - gap}`)
}
