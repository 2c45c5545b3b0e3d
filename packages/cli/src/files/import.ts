import { createReadStream } from 'node:fs'
import { extname } from 'node:path'
import { CoveyError, key as compoundKey } from '@covey/node'
import { diskFailed, type Page, PageWriter } from '@covey/node/internal'
import type { Located } from './entry.ts'
import { atLine, Problem, quoted } from './problem.ts'
import { type Line, readLines } from './text.ts'

export const FORMATS = ['jsonl', 'json', 'csv'] as const
type Format = (typeof FORMATS)[number]

export interface ImportOptions {
  key?: string
  format?: Format
  delimiter?: string
  encoding?: string
}

/** Reads and checks the whole file, so that a problem on its last line comes before any write. */
export async function readImport(file: string, options: ImportOptions): Promise<Page[]> {
  const name = file === '-' ? 'stdin' : file
  const lines = readLines(chunksOf(file, name), options.encoding)
  try {
    return await toPages(entriesOf(lines, file, options))
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    throw new CoveyError('INVALID_FILE', `cannot import ${name}: ${error.message}`)
  } finally {
    await lines.return(undefined)
  }
}

async function* chunksOf(file: string, name: string): AsyncGenerator<Buffer> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file)
  } catch (error) {
    throw diskFailed('read', name, error)
  }
}

async function* entriesOf(
  rest: AsyncGenerator<Line>,
  file: string,
  options: ImportOptions,
): AsyncGenerator<Located> {
  const head: Line[] = []
  const content: string[] = []
  while (content.length < 2) {
    const { done, value } = await rest.next()
    if (done) break
    head.push(value)
    if (value.text.trim() !== '') content.push(value.text.trim())
  }
  // The export of an empty table is empty. A file of records that is so has most likely failed to save.
  if (content.length === 0 && options.key !== undefined) throw new Problem(1, 'it is empty')
  if (content.length === 0) return
  async function* lines(): AsyncGenerator<Line> {
    yield* head
    yield* rest
  }

  const { key, delimiter } = options
  const format = options.format ?? formatOf(extname(file).toLowerCase(), content)
  if (format === 'csv') {
    if (key === undefined)
      throw new CoveyError('INVALID_OPTION', 'this reads as CSV, which needs --key COLUMN')
    // The parsers load only here, so that no other command waits for them.
    const { readCsv } = await import('./csv.ts')
    yield* readCsv(await textsOf(lines()), key, delimiter)
    return
  }
  if (delimiter !== undefined) throw new CoveyError('INVALID_OPTION', '--delimiter is only for CSV')
  const { readJson, readJsonLines } = await import('./json.ts')
  if (format === 'jsonl') yield* readJsonLines(lines(), key)
  else yield* readJson((await textsOf(lines())).join('\n'), key, options.format === 'json')
}

/** JSON and JSON Lines are often saved under each other's extension, so content decides between them. */
function formatOf(extension: string, [first = '', second]: string[]): Format {
  if (extension === '.csv' || extension === '.tsv') return 'csv'
  const saysLines = extension === '.jsonl' || extension === '.ndjson'
  if (first.startsWith('[')) return 'json'
  if (!first.startsWith('{')) return saysLines ? 'jsonl' : extension === '.json' ? 'json' : 'csv'
  if (saysLines) return first === '{' ? 'json' : 'jsonl'
  return first.endsWith('}') && second?.startsWith('{') ? 'jsonl' : 'json'
}

async function textsOf(lines: AsyncIterable<Line>): Promise<string[]> {
  const texts: string[] = []
  for await (const { text } of lines) texts.push(text)
  return texts
}

async function toPages(entries: AsyncIterable<Located>): Promise<Page[]> {
  const pages: Page[] = []
  const writer = new PageWriter()
  const seen = new Map<string, number>()
  for await (const { line, entry } of entries) {
    atLine(line, () => writer.add(entry))
    const id = compoundKey(entry.partition ?? null, entry.key)
    const earlier = seen.get(id)
    if (earlier !== undefined)
      throw new Problem(line, `the key ${quoted(entry.key)} is also on line ${earlier}`)
    seen.set(id, line)
    if (writer.full) pages.push(writer.take())
  }
  if (writer.count > 0) pages.push(writer.take())
  return pages
}
