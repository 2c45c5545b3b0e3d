import { CoveyError } from '@covey/node'
import { CsvError, parse } from 'csv-parse/sync'
import { findName, fold, type Located } from './entry.ts'
import { atLine, Problem, quoted } from './problem.ts'

const DELIMITERS = [',', ';', '\t', '|']
/** How far down the header may be. */
const MAX_TITLE_LINES = 30
const TOTAL = /^(Totals?|TOTALS?|Grand [Tt]otal|GRAND TOTAL|Sum|SUM):?$/
const OPTIONS = { relax_column_count: true, relax_quotes: true, trim: true }

interface Row {
  line: number
  cells: string[]
}

interface Header extends Row {
  delimiter: string
}

/** Each row is a record of text cells, named by the header. */
export function* readCsv(lines: string[], key: string, delimiter: string | undefined): Generator<Located> {
  // Excel's way to name the delimiter.
  const declared = /^"?sep=(.)"?$/i.exec(lines[0] ?? '')?.[1]
  const chosen = checkDelimiter(delimiter) ?? declared
  const header = findHeader(lines, key, chosen === undefined ? DELIMITERS : [chosen])
  const keyColumn = atLine(header.line, () => findName(header.cells, key))
  const names = fieldNames(header, keyColumn, key)

  // Files that were joined repeat their header.
  const rows = rowsOf(lines.slice(header.line).join('\n'), header).filter(
    ({ cells }) => filled(cells) === 1 || (filled(cells) > 1 && !sameCells(cells, header.cells)),
  )
  checkForTotal(rows.at(-1), keyColumn)
  for (const { line, cells } of rows) {
    checkWidth({ line, cells }, names)
    const id = cells[keyColumn]
    if (!id) throw new Problem(line, `the key ${quoted(key)} is empty`)
    const fields = names.flatMap((name, column) => (name === '' ? [] : [[name, cells[column]]]))
    yield { line, entry: { key: id, value: Object.fromEntries(fields) } }
  }
}

function checkDelimiter(delimiter: string | undefined): string | undefined {
  if (delimiter === 'tab' || delimiter === '\\t') return '\t'
  if (delimiter === undefined || /^[^"\r\n]$/.test(delimiter)) return delimiter
  throw new CoveyError('INVALID_OPTION', '--delimiter must be one character, or tab')
}

/** The first line that names the key among other columns, or else the first that is the key alone. */
function findHeader(lines: string[], key: string, delimiters: string[]): Header {
  const top = lines.slice(0, MAX_TITLE_LINES)
  const candidates = top
    .flatMap((text, index) =>
      delimiters.map((delimiter) => ({ line: index + 1, delimiter, cells: cellsOf(text, delimiter) })),
    )
    .filter(({ cells }) => cells.some((cell) => fold(cell) === fold(key)))
  const [wide, rival] = candidates.filter(({ cells }) => filled(cells) > 1)
  const header = wide ?? candidates.find(({ cells }) => cells.length > 1) ?? candidates[0]
  if (header === undefined) {
    const first = Math.max(
      0,
      top.findIndex((text) => text.trim() !== ''),
    )
    throw new Problem(
      first + 1,
      `no header has the column ${quoted(key)}: the file begins ${quoted(top[first] ?? '')}`,
    )
  }
  if (rival?.line === header.line) {
    const both = `${quoted(header.delimiter)} and ${quoted(rival.delimiter)}`
    throw new Problem(header.line, `${both} could each be the delimiter: choose with --delimiter`)
  }
  // A title has one cell, or two for a label and its text. More, across the header's width, is data.
  const width = Math.max(3, filled(header.cells))
  const above = top
    .slice(0, header.line - 1)
    .findIndex((text) => filled(cellsOf(text, header.delimiter)) >= width)
  if (above >= 0)
    throw new Problem(above + 1, `this looks like a row, but the header is on line ${header.line}`)
  return header
}

/** `--key sku` on a header of `SKU,NAME` gives the fields `sku` and `name`. A blank name stays blank. */
function fieldNames({ line, cells }: Header, keyColumn: number, key: string): string[] {
  const lower = cells[keyColumn]?.trim() !== key && key === key.toLowerCase()
  const names = cells.map((cell, column) => (column === keyColumn ? key : lower ? fold(cell) : cell.trim()))
  const repeated = names.find((name, column) => name !== '' && names.indexOf(name) !== column)
  if (repeated !== undefined) throw new Problem(line, `the header has the column ${quoted(repeated)} twice`)
  return names
}

/** Spreadsheets pad rows and headers with empty cells, which do not count. */
function checkWidth({ line, cells }: Row, names: string[]): void {
  const width = names.findLastIndex((name) => name !== '') + 1
  const stray = cells.findIndex((cell, column) => cell !== '' && !names[column])
  if (cells.length < width || stray >= names.length) {
    throw new Problem(
      line,
      `the row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, and the header has ${width}`,
    )
  }
  if (stray >= 0) throw new Problem(line, `column ${stray + 1} has a value, and no name in the header`)
}

/** A spreadsheet's last row of sums would otherwise become an entry. */
function checkForTotal(last: Row | undefined, keyColumn: number): void {
  if (!last || !TOTAL.test(last.cells[keyColumn] ?? '')) return
  if (last.cells.some((cell, column) => column !== keyColumn && /\p{L}/u.test(cell))) return
  throw new Problem(last.line, 'this looks like a row of totals: delete it or, if it is an entry, move it up')
}

function rowsOf(text: string, { delimiter, line: headerLine }: Header): Row[] {
  const rows: Row[] = []
  let line = headerLine + 1
  const keep = (cells: string[], { lines }: { lines: number }) => {
    rows.push({ line, cells })
    line = headerLine + lines + 1
    return null
  }
  try {
    parse(text, { ...OPTIONS, delimiter, record_delimiter: '\n', on_record: keep })
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const unclosed = error.code === 'CSV_QUOTE_NOT_CLOSED'
    throw new Problem(line, unclosed ? 'a quote is never closed' : 'there is text after a closing quote')
  }
  return rows
}

/** A title is free text, and need not be valid CSV. */
function cellsOf(text: string, delimiter: string): string[] {
  try {
    return parse(text, { ...OPTIONS, delimiter })[0] ?? []
  } catch {
    return []
  }
}

function filled(cells: string[]): number {
  return cells.filter((cell) => cell !== '').length
}

function sameCells(cells: string[], others: string[]): boolean {
  return cells.length === others.length && cells.every((cell, column) => cell === others[column])
}
