import { isMap, isScalar, LineCounter, parseDocument } from 'yaml'
import { atLine, Problem } from '../files/problem.ts'

export interface ConfigDocument {
  content: unknown
  /** The line of the key at this path, or of the nearest one above it. */
  lineOf(...path: string[]): number
}

const PLAINER: Record<string, string> = {
  DUPLICATE_KEY: 'this key is there twice',
  MULTIPLE_DOCS: 'a second document starts here, and a config file has one',
}

/** JSON is YAML too, so one parser reads both, and refuses a repeated key in both. */
export function parseConfigText(text: string): ConfigDocument {
  const lineCounter = new LineCounter()
  const lineAt = (offset: number) => lineCounter.linePos(offset).line
  // Pretty errors would quote the file, which may be the secret's by mistake.
  const options = { lineCounter, prettyErrors: false, stringKeys: true, merge: true }
  const document = parseDocument(text, options)
  const [problem] = [...document.errors, ...document.warnings]
  if (problem) throw new Problem(lineAt(problem.pos[0]), PLAINER[problem.code] ?? problem.message)

  function lineOf(...path: string[]): number {
    if (path.length === 0) return 1
    const parent = document.getIn(path.slice(0, -1), true)
    const keys = isMap(parent) ? parent.items.map(({ key }) => key).filter(isScalar) : []
    const offset = keys.find(({ value }) => value === path.at(-1))?.range?.[0]
    return offset === undefined ? lineOf(...path.slice(0, -1)) : lineAt(offset)
  }
  return { content: atLine(1, () => document.toJS()), lineOf }
}
