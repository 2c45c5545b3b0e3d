import Table from 'cli-table3'

/** Something that a benchmark needs is missing, and the message says how to get it. */
export class Unavailable extends Error {}

export function printMethod(title: string, lines: string[]): void {
  console.log(`\n${title}\n${lines.map((line) => `  ${line}`).join('\n')}`)
}

export function printTable(head: string[], rows: string[][]): void {
  const table = new Table({
    head,
    colAligns: head.map((_, column) => (column === 0 ? 'left' : 'right')),
    style: { head: [], border: [], compact: true },
  })
  table.push(...rows)
  console.log(table.toString())
}

export function median(samples: readonly number[]): number {
  return samples.toSorted((x, y) => x - y)[samples.length >> 1] ?? Number.NaN
}

export const whole = (value: number) => Math.round(value).toLocaleString('en-US')

export const seconds = (ms: number) => `${(ms / 1_000).toFixed(2)} s`

export const verdict = (met: boolean, target: string) => `${target}: ${met ? 'met' : 'MISSED'}`

export const times = (ratio: number) => `${ratio.toFixed(2)}×`
