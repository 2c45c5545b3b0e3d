import Table from 'cli-table3'

/** Control characters, line separators, and the marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** Other people choose names, keys and messages, and must not get to steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

const NO_BORDERS = Object.fromEntries(
  ['top', 'bottom']
    .flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`])
    .concat('left', 'left-mid', 'mid', 'mid-mid', 'middle', 'right', 'right-mid')
    .map((part) => [part, '']),
)

/** A line per row and no borders, so that `grep` and `awk` can read it too. */
export function tabulate(head: string[], rows: (string | number)[][]): string {
  const table = new Table({
    head,
    chars: NO_BORDERS,
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 2 },
  })
  table.push(...rows.map((row) => row.map((cell) => printable(String(cell)))))
  return table
    .toString()
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
}

const UNITS_MS = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1_000],
] as const

/** In the largest unit that keeps it exact, so that it can be passed back as a flag. */
export function formatDuration(ms: number): string {
  const [unit, sizeMs] = UNITS_MS.find(([, sizeMs]) => ms > 0 && ms % sizeMs === 0) ?? ['ms', 1]
  return `${ms / sizeMs}${unit}`
}

/** As `formatDuration`, for bytes. */
export function formatSize(bytes: number): string {
  const power = [3, 2, 1].find((power) => bytes % 1024 ** power === 0) ?? 0
  return `${bytes / 1024 ** power}${['b', 'kb', 'mb', 'gb'][power]}`
}

export function countEntries(count: number): string {
  return `${count} ${count === 1 ? 'entry' : 'entries'}`
}
