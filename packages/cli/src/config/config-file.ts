import { dirname, resolve } from 'node:path'
import { type BagOptions, CoveyError, type TableOptions } from '@covey/node'
import { check, checkDefinition, messageOf } from '@covey/node/internal'
import type { Command } from 'commander'
import { atLine, Problem, quoted } from '../files/problem.ts'
import { readSmallText } from '../files/small-text.ts'
import { isUnset, Setting } from '../flags/setting.ts'
import { list, PORT_RANGE } from '../flags/values.ts'
import { type ConfigDocument, parseConfigText } from './document.ts'

export interface Definitions {
  tables: [name: string, options: TableOptions][]
  bags: [name: string, options: BagOptions][]
}

/** Keys that `createNode` takes, or that people expect, and that are spelled otherwise here. */
const HINTS = new Map([
  ['seeds', 'did you mean "join"?'],
  ['secret', 'the secret stays out of this file: use secretFile, or COVEY_SECRET'],
  ['respPassword', 'the password stays out of this file: use respPasswordFile, or COVEY_RESP_PASSWORD'],
  ['tls', 'use tlsCa, tlsCert and tlsKey'],
])

/** Variables that hold what these keys' files would, and so overrule them. */
const FILE_VARIABLES = new Map([
  ['secretFile', 'COVEY_SECRET'],
  ['respPasswordFile', 'COVEY_RESP_PASSWORD'],
])

/** Gives the file's value to each setting that has neither flag nor variable. */
export function applyConfig(command: Command, file: string): Definitions {
  const text = readSmallText('--config', file)
  try {
    const document = parseConfigText(text)
    const { tables, bags, ...values } = atLine(1, () => mapping(document.content, 'the file'))
    applySettings(command, values, document, dirname(file))
    const definitions = {
      tables: readDefinitions<TableOptions>(document, 'table', tables),
      bags: readDefinitions<BagOptions>(document, 'bag', bags),
    }
    const [both] = definitions.bags.find(([bag]) => definitions.tables.some(([name]) => name === bag)) ?? []
    if (both === undefined) return definitions
    throw new Problem(document.lineOf('bags', both), `${quoted(both)} is both a table and a bag`)
  } catch (error) {
    throw new CoveyError('INVALID_OPTION', `--config ${file}: ${messageOf(error)}`)
  }
}

function applySettings(command: Command, values: object, document: ConfigDocument, folder: string): void {
  const settings = new Map(
    command.options.filter((one) => one instanceof Setting).map((one) => [one.attributeName(), one]),
  )
  settings.delete('config')
  for (const [key, given] of Object.entries(values)) {
    atLine(document.lineOf(key), () => {
      const one = settings.get(key)
      if (!one) throw unknownKey(key, [...settings.keys(), 'tables', 'bags'])
      // Templates leave a key empty to say nothing.
      if (given === null) return
      const value = checked(one, given, folder)
      const overruled = process.env[FILE_VARIABLES.get(key) ?? ''] !== undefined
      if (isUnset(command, one) && !overruled) command.setOptionValueWithSource(key, value, 'config')
    })
  }
}

function checked(one: Setting, value: unknown, folder: string): unknown {
  const wrong = (expected: string) => new Error(`${one.attributeName()} must be ${expected}`)
  switch (one.kind) {
    case 'switch':
      if (typeof value === 'boolean') return value
      throw wrong('true or false')
    case 'whole':
      if (isWhole(value)) return Number(value)
      throw wrong('a whole number')
    case 'ports':
      if (typeof value === 'string' && PORT_RANGE.test(value)) return value
      if (isWhole(value)) return Number(value)
      throw wrong('a whole number, or a range such as 7400-7415')
    case 'quantity':
      if (typeof value === 'number' || typeof value === 'string') return value
      throw wrong('a number, or text with a unit')
    case 'list': {
      const items = [value].flat()
      if (items.every((item) => typeof item === 'string')) return list(items.join())
      throw wrong('a list of text')
    }
    default:
      // YAML reads 007 as 7, and 1.10 as 1.1.
      if (typeof value !== 'string')
        throw wrong(typeof value === 'object' ? 'text' : 'text: put it in quotes')
      if (value === '') throw wrong('text that is not empty')
      if (one.argChoices?.includes(value) === false) throw wrong(`one of ${one.argChoices.join(', ')}`)
      return one.kind === 'path' ? resolve(folder, value) : value
  }
}

function isWhole(value: unknown): boolean {
  return typeof value !== 'object' && /^\d+$/.test(String(value))
}

function unknownKey(key: string, known: string[]): Error {
  const meant = check.nearMiss(key.replace(/^COVEY_|[-_]/g, ''), known)
  const hint = meant === undefined ? `the keys are ${known.join(', ')}` : `did you mean "${meant}"?`
  return new Error(`unknown key ${quoted(key)}: ${HINTS.get(key) ?? hint}`)
}

/** Checked now, so that a mistake stops the node before it joins and moves data. */
function readDefinitions<Options>(
  document: ConfigDocument,
  kind: 'table' | 'bag',
  content: unknown,
): [string, Options][] {
  const section = `${kind}s`
  const byName = atLine(document.lineOf(section), () => mapping(content, section))
  return Object.entries(byName).map(([name, given]) => {
    const options = atLine(document.lineOf(section, name), () => {
      checkDefinition(kind, name)
      return mapping(given, quoted(name))
    })
    for (const [key, value] of Object.entries(options))
      atLine(document.lineOf(section, name, key), () => checkDefinition(kind, name, { [key]: value }))
    return [name, options as Options]
  })
}

function mapping(value: unknown, what: string): Record<string, unknown> {
  if (value === null || value === undefined) return {}
  if (check.isRecord(value)) return value
  throw new Error(
    `${what} must hold "key: value" pairs, not ${Array.isArray(value) ? 'a list' : 'one value'}`,
  )
}
