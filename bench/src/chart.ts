export interface Bar {
  readonly title: string
  /** Covey's rate over its peer's. */
  readonly ratio: number
  readonly target: number | undefined
}

const WIDTH = 900
const PLOT = { left: 350, right: 810, top: 64 }
const ROW = 26
/** Powers of two, since half as fast and twice as fast should look equally far from even. */
const TICKS = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16]

function xOf(ratio: number): number {
  const [low, high] = [Math.log2(TICKS[0] as number), Math.log2(TICKS.at(-1) as number)]
  const share = Math.min(1, Math.max(0, (Math.log2(ratio) - low) / (high - low)))
  return Math.round(PLOT.left + share * (PLOT.right - PLOT.left))
}

/** An SVG with a bar for each ratio, to the right of the middle where Covey is faster. */
export function drawChart(bars: readonly Bar[]): string {
  const bottom = PLOT.top + bars.length * ROW
  const even = xOf(1)
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${PLOT.top}V${bottom}" stroke="${tick === 1 ? '#57606a' : '#e1e4e8'}"/>`,
    `<text x="${xOf(tick)}" y="${bottom + 18}" text-anchor="middle">${tick < 1 ? `1/${1 / tick}` : tick}×</text>`,
  ])
  const rows = bars.flatMap(({ title, ratio, target }, index) => {
    const [y, x, wins] = [PLOT.top + index * ROW, xOf(ratio), ratio >= 1]
    return [
      `<text x="${PLOT.left - 12}" y="${y + 17}" text-anchor="end">${title}</text>`,
      `<rect x="${Math.min(x, even)}" y="${y + 5}" width="${Math.abs(x - even)}" height="16" fill="${wins ? '#2a7ab0' : '#d9822b'}"/>`,
      `<text x="${WIDTH - 16}" y="${y + 17}" text-anchor="end">${ratio.toFixed(2)}×</text>`,
      ...(target === undefined
        ? []
        : [`<path d="M${xOf(target)} ${y + 2}v22" stroke="#1f2328" stroke-width="2"/>`]),
    ]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    "<title>Covey's operations a second, as a ratio to its peer's</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="26" font-size="15" font-weight="bold">Operations a second, as a ratio to Redis. A black mark is the target.</text>',
    `<text x="${even - 8}" y="54" text-anchor="end" fill="#a85a10">← Covey is slower</text>`,
    `<text x="${even + 8}" y="54" fill="#2a7ab0">Covey is faster →</text>`,
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n')
}
