import { printParseErrorCode, visit } from 'jsonc-parser'
import { Problem, quoted } from './problem.ts'

/** Room for the deepest value, in which each level is a tagged Map. */
const MAX_DEPTH = 400

export interface Child {
  line: number
  /** Empty in an array. */
  name: string
  value: unknown
}

interface Container extends Omit<Child, 'value'> {
  children: Child[]
  /** Only for an object: the line of each field. */
  fields?: Map<string, number>
}

export interface Parsed {
  value: unknown
  /** The fields or elements of `value`, with their lines. */
  children: Child[]
}

/**
 * `JSON.parse` gives no lines, rounds long integers, and keeps the last of two equal names without a word.
 * Comments and trailing commas can mean only one thing, so they pass.
 */
export function parseExactly(text: string, firstLine: number): Parsed {
  const open: Container[] = []
  const parsed: Parsed = { value: undefined, children: [] }
  let field = { name: '', line: firstLine }
  const place = (index: number) => (open.at(-1)?.fields ? field : { name: '', line: firstLine + index })
  const add = (child: Child) => {
    if (open.length === 0) parsed.value = child.value
    open.at(-1)?.children.push(child)
  }
  const begin = (index: number, fields?: Container['fields']) => {
    if (open.length === MAX_DEPTH) throw new Problem(firstLine + index, 'it is nested too deeply')
    open.push({ ...place(index), children: [], fields })
  }
  const end = () => {
    const { line, name, children, fields } = open.pop() as Container
    const value = fields
      ? Object.fromEntries(children.map((child) => [child.name, child.value]))
      : children.map((child) => child.value)
    parsed.children = children
    add({ line, name, value })
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, index) => begin(index, new Map()),
      onArrayBegin: (_offset, _length, index) => begin(index),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, _offset, _length, index) {
        field = { name, line: firstLine + index }
        const fields = open.at(-1)?.fields
        const earlier = fields?.get(name)
        if (earlier !== undefined) throw new Problem(field.line, `${quoted(name)} is also on line ${earlier}`)
        fields?.set(name, field.line)
      },
      onLiteralValue(literal, offset, length, index) {
        const source = text.slice(offset, offset + length)
        const value = typeof literal === 'number' ? exactNumber(source, firstLine + index) : literal
        add({ ...place(index), value })
      },
      onError(code, _offset, _length, index, column) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
        throw new Problem(firstLine + index, `it is not valid JSON at column ${column + 1}: ${cause}`)
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  )
  return parsed
}

function exactNumber(source: string, line: number): number | bigint {
  const number = Number(source)
  if (/^-?\d+$/.test(source) && !Number.isSafeInteger(number)) return BigInt(source)
  if (!Number.isFinite(number)) throw new Problem(line, `the number ${quoted(source)} is out of range`)
  return number
}
