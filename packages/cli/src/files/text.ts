import { CoveyError } from '@covey/node'
import { Problem } from './problem.ts'

const LINE_END = /\r\n?|\n/
const LF = 0x0a
const NAME_THE_ENCODING = 'save it as UTF-8, or name its encoding, as in --encoding windows-1252'

export interface Line {
  /** From 1. */
  line: number
  text: string
}

/** The one place that decodes: it drops byte-order marks and line endings, and never replaces a bad byte. */
export async function* readLines(chunks: AsyncIterable<Buffer>, named?: string): AsyncGenerator<Line> {
  let line = 0
  for await (const { bytes, encoding } of wholeLines(chunks, named && checkEncoding(named))) {
    const texts = decode(bytes, encoding, line).split(LINE_END)
    if (texts.at(-1) === '') texts.pop()
    for (const text of texts) {
      line++
      if (text.includes('\0')) throw new Problem(line, 'it holds a NUL character, which has no place in text')
      // Files that were joined have a mark in the middle.
      yield { line, text: text.replace(/^\ufeff+/, '') }
    }
  }
}

/** The same for a file that is read at once, and for which no encoding can be named. Lines end in LF. */
export function decodeWhole(bytes: Buffer): string {
  const text = decode(bytes, detect(bytes, undefined), 0, 'save it as UTF-8')
  if (text.includes('\0')) throw new Error('it holds a NUL character, which has no place in text')
  return text.replace(/^\ufeff+/gm, '').replace(/\r\n?/g, '\n')
}

/** Cuts the bytes after line feeds, where no character is split and a bad byte's line can be counted. */
async function* wholeLines(
  chunks: AsyncIterable<Buffer>,
  named: string | undefined,
): AsyncGenerator<{ bytes: Buffer; encoding: string }> {
  let held: Buffer[] = []
  let heldBytes = 0
  let encoding: string | undefined
  for await (const chunk of chunks) {
    held.push(chunk)
    heldBytes += chunk.length
    if (heldBytes < 4 || !chunk.includes(LF)) continue
    const bytes = Buffer.concat(held)
    encoding ??= detect(bytes, named)
    const end = lineEnds(bytes, encoding).at(-1) ?? 0
    yield { bytes: bytes.subarray(0, end), encoding }
    held = [bytes.subarray(end)]
    heldBytes = bytes.length - end
  }
  const bytes = Buffer.concat(held)
  yield { bytes, encoding: encoding ?? detect(bytes, named) }
}

/** The offset after each line feed. */
function lineEnds(bytes: Buffer, encoding: string): number[] {
  const feed = Buffer.from({ 'utf-16le': [LF, 0], 'utf-16be': [0, LF] }[encoding] ?? [LF])
  const ends: number[] = []
  for (let at = bytes.indexOf(feed); at >= 0; at = bytes.indexOf(feed, at + 1)) {
    if (at % feed.length === 0) ends.push(at + feed.length)
  }
  return ends
}

/** A byte-order mark beats `--encoding`. */
function detect(bytes: Buffer, named: string | undefined): string {
  const start = bytes.toString('hex', 0, 4)
  const refuse = (kind: string) => new Problem(1, `this is ${kind}`)
  if (start === 'fffe0000' || start === '0000feff') throw refuse('UTF-32: save it as UTF-8')
  if (start === '504b0304' || start === 'd0cf11e0') throw refuse('a workbook or an archive: save it as CSV')
  if (start.startsWith('1f8b')) throw refuse('compressed with gzip: unpack it first')
  if (bytes.toString('latin1', 0, 8) === 'COVEYSNP') throw refuse('a snapshot, which `covey restore` reads')
  if (start.startsWith('efbbbf')) return 'utf-8'
  if (start.startsWith('fffe')) return 'utf-16le'
  if (start.startsWith('feff')) return 'utf-16be'
  if (named) return named
  // With no mark, UTF-16 shows by the zero halves of its ASCII characters. A stray NUL has no such rhythm.
  const zero = bytes.toString('latin1', 0, 256).search(/\0[^\0]\0[^\0]/)
  return zero < 0 ? 'utf-8' : zero % 2 === 0 ? 'utf-16be' : 'utf-16le'
}

function decode(bytes: Buffer, encoding: string, linesBefore: number, fix = NAME_THE_ENCODING): string {
  const text = tryDecode(bytes, encoding)
  if (text !== undefined) return text
  const ends = lineEnds(bytes, encoding)
  const bad = ends.findIndex(
    (end, index) => tryDecode(bytes.subarray(ends[index - 1], end), encoding) === undefined,
  )
  throw new Problem(
    linesBefore + (bad < 0 ? ends.length : bad) + 1,
    `it is not valid ${encoding.toUpperCase()}: ${fix}`,
  )
}

function tryDecode(bytes: Buffer, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    // Unless it streams, some releases of Node read windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

function checkEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding
  } catch {
    throw new CoveyError('INVALID_OPTION', `--encoding ${name} is not one that Node knows`)
  }
}
