import { isDeepStrictEqual } from 'node:util'
import type { Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'

type Test = (value: unknown) => boolean

function ordered(holds: (value: never, bound: never) => boolean): (bound: unknown, path: string) => Test {
  return (bound, path) => {
    const kind = orderKind(bound)
    if (!kind) throw invalid(`${path} must be a number, BigInt, string or Date`)
    return (value) => orderKind(value) === kind && holds(value as never, bound as never)
  }
}

const OPERATORS = new Map<string, (operand: unknown, path: string) => Test>([
  ['eq', (operand) => (value) => equal(value, operand)],
  ['ne', (operand) => (value) => !equal(value, operand)],
  ['gt', ordered((value, bound) => value > bound)],
  ['gte', ordered((value, bound) => value >= bound)],
  ['lt', ordered((value, bound) => value < bound)],
  ['lte', ordered((value, bound) => value <= bound)],
  [
    'in',
    (operand, path) => {
      if (!Array.isArray(operand)) throw invalid(`${path} must be a list`)
      return (value) => operand.some((one) => equal(value, one))
    },
  ],
])

/** Turns a condition, which is data, into a test. An object holds either operators or fields. */
export function compileWhere(condition: unknown, path = 'where'): Test {
  if (!isPlainObject(condition)) return (value) => equal(value, condition)
  const parts = Object.entries(condition)
  const operators = parts.filter(([name]) => OPERATORS.has(name))
  const stranger = parts.find(([name]) => !OPERATORS.has(name))
  if (operators.length > 0 && stranger) {
    throw invalid(
      `${path} mixes operators with "${stranger[0]}": the operators are ${[...OPERATORS.keys()].join(', ')}`,
    )
  }
  const tests = parts.map(([name, operand]): Test => {
    const operator = OPERATORS.get(name)
    if (operator) return operator(operand, `${path}.${name}`)
    const test = compileWhere(operand, `${path}.${name}`)
    return (value) => isPlainObject(value) && test(Object.hasOwn(value, name) ? value[name] : undefined)
  })
  return (value) => tests.every((test) => test(value))
}

/** Returns the value if it passes the test. For a bag, returns the values that pass, if there are any. */
export function matching(stored: Stored, bag: boolean, test: Test): Stored | undefined {
  const value = fromStored(stored)
  if (!bag) return test(value) ? stored : undefined
  const passed = (value as unknown[]).filter((one) => test(one))
  return passed.length > 0 ? toStored(passed) : undefined
}

function equal(a: unknown, b: unknown): boolean {
  return a === b || isDeepStrictEqual(a, b)
}

/** Only values of one kind are compared, or `null >= 0` and `'10' > 9` would match. */
function orderKind(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (typeof value === 'string') return 'string'
  return value instanceof Date ? 'date' : undefined
}

/** Everything here has been decoded, and so belongs to this realm. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  )
}

function invalid(cause: string): CoveyError {
  return new CoveyError('INVALID_OPTION', cause)
}
