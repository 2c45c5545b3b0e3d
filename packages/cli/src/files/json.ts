import type { ImportedEntry } from '@covey/node'
import { fromEntry, fromRecord, type Located, looksLikeEntry } from './entry.ts'
import { parseExactly } from './exact-json.ts'
import { atLine, Problem } from './problem.ts'
import { isObject } from './tagged.ts'
import type { Line } from './text.ts'

export async function* readJsonLines(
  lines: AsyncIterable<Line>,
  key: string | undefined,
): AsyncGenerator<Located> {
  for await (const { line, text } of lines) {
    const json = parseExport(text) ?? parseExactly(text.trim(), line).value
    if (json !== undefined) yield { line, entry: atLine(line, () => toEntry(json, key)) }
  }
}

/** `certain` says that the user has ruled out JSON Lines. */
export function* readJson(text: string, key: string | undefined, certain: boolean): Generator<Located> {
  const { value, children } = parseExactly(text, 1)
  const first = text.slice(0, text.search(/\S/)).split('\n').length
  if (Array.isArray(value)) {
    for (const { line, value } of children) yield { line, entry: atLine(line, () => toEntry(value, key)) }
  } else if (!isObject(value)) {
    throw new Problem(first, 'the JSON must be an array or an object')
  } else if (key !== undefined || (looksLikeEntry(value) && 'covey' in value)) {
    yield { line: first, entry: atLine(first, () => toEntry(value, key)) }
  } else if (looksLikeEntry(value) && !certain) {
    const fix = 'pass --format jsonl for the entry, or --format json for the keys'
    throw new Problem(first, `this could be one entry, or the keys "key" and "value": ${fix}`)
  } else {
    for (const { line, name, value } of children) yield { line, entry: { key: name, value } }
  }
}

function toEntry(json: unknown, key: string | undefined): ImportedEntry {
  if (key === undefined) return fromEntry(json)
  return fromRecord(json, key)
}

/** The quick way, for lines as `export` writes them. */
function parseExport(text: string): unknown {
  try {
    return text.startsWith('{"covey":') ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}
