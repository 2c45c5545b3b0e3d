import type { Sample } from '../status/stats-poller.ts'
import { compact, duration, hitRatio } from './format.ts'
import { type Html, html } from './html.ts'

const WIDTH = 1000
const HEIGHT = 100
const MIN_SPAN_MS = 30_000

interface Line {
  colour: string
  /** Where there is no value, the line has a gap. */
  read(sample: Sample): number | undefined
}

export function throughputChart(history: readonly Sample[]): Html {
  const peak = Math.max(10, ...history.map(({ hits, misses, writes }) => Math.max(hits + misses, writes)))
  const magnitude = 10 ** Math.floor(Math.log10(peak))
  const top = magnitude * ([1, 2, 3, 4, 6, 8].find((factor) => factor * magnitude >= peak) ?? 10)
  return chart('Reads and writes per second', history, top, compact, [
    { colour: 'colour-0', read: ({ hits, misses }) => hits + misses },
    { colour: 'colour-1', read: ({ writes }) => writes },
  ])
}

export function hitRatioChart(history: readonly Sample[]): Html {
  return chart('Hit ratio', history, 1, (share) => `${share * 100}%`, [
    { colour: 'colour-2', read: hitRatio },
  ])
}

/** The drawing stretches to its box, so the labels are outside it. */
function chart(
  title: string,
  history: readonly Sample[],
  top: number,
  label: (value: number) => string,
  lines: Line[],
): Html {
  const endMs = history.at(-1)?.atMs ?? 0
  const spanMs = Math.max(MIN_SPAN_MS, endMs - (history[0]?.atMs ?? 0))
  const paths = lines.map(({ colour, read }) => {
    const runs: [x: string, y: string][][] = [[]]
    for (const sample of history) {
      const value = read(sample)
      const x = WIDTH * (1 - (endMs - sample.atMs) / spanMs)
      if (value === undefined) runs.push([])
      else runs.at(-1)?.push([x.toFixed(1), (HEIGHT * (1 - value / top)).toFixed(1)])
    }
    const drawn = runs.filter((run) => run.length > 0)
    // `h0` adds a segment of zero length, so that a lone sample is drawn as a dot.
    const line = drawn.map((run) => `M${run.join(' ')}h0`)
    const area = drawn.map((run) => `M${run.join(' ')}V${HEIGHT}H${run[0]?.[0]}z`)
    return html`<g class="${colour}"><path class="area" d="${area}"/><path class="line" d="${line}"/></g>`
  })
  return html`<div class="chart">
    <div class="axis y"><span>${label(top)}</span><span>${label(top / 2)}</span><span>0</span></div>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="none" role="img" aria-label="${title}">
      <path class="grid" d="M0 0h${WIDTH}M0 ${HEIGHT / 2}h${WIDTH}M0 ${HEIGHT}h${WIDTH}"/>${paths}
    </svg>
    <div class="axis x"><span>${duration(spanMs)} ago</span><span>now</span></div>
  </div>`
}
