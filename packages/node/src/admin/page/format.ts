import type { Rates } from '../status/stats-poller.ts'

export const NONE = '–'

/** Three digits, as in 12.3k. */
export function compact(count: number): string {
  const [amount, unit] = scaled(count, 1000, ['', 'k', 'M', 'G', 'T'])
  return `${amount}${unit}`
}

export function size(bytes: number): string {
  return scaled(bytes, 1024, ['B', 'KiB', 'MiB', 'GiB', 'TiB']).join(' ')
}

export function duration(ms: number): string {
  const units = [
    ['d', 86_400_000],
    ['h', 3_600_000],
    ['min', 60_000],
    ['s', 1_000],
  ] as const
  const [unit, unitMs] = units.find(([, unitMs]) => Math.abs(ms) >= unitMs) ?? ['ms', 1]
  return `${Number((ms / unitMs).toFixed(unitMs === 1 ? 0 : 1))} ${unit}`
}

export function percent(share: number | undefined): string {
  return share === undefined ? NONE : `${(share * 100).toFixed(1)}%`
}

/** With no reads there is no ratio, which is not the same as a ratio of zero. */
export function hitRatio({ hits, misses }: Rates): number | undefined {
  return hits + misses === 0 ? undefined : hits / (hits + misses)
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`
}

function scaled(value: number, step: number, units: string[]): [number, string] {
  let amount = value
  let power = 0
  for (; amount >= 999.5 && power < units.length - 1; power++) amount /= step
  return [
    amount < 10 && power === 0 ? Number(amount.toFixed(1)) : Number(amount.toPrecision(3)),
    units[power] ?? '',
  ]
}
