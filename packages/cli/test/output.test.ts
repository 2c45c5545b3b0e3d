import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toJson } from '../src/output/json.ts'
import { formatDuration, tabulate } from '../src/output/text.ts'
import { createProgram } from '../src/program.ts'

test('a table aligns wide characters and escapes control characters', () => {
  const rows = [
    ['鳥鳥鳥', 1],
    ['\u001b[1m\n', '\u202e'],
  ]
  expect(tabulate(['NAME', 'N'], rows).split('\n')).toEqual([
    'NAME         N',
    '鳥鳥鳥       1',
    '\\u001b[1m\\n  \\u202e',
  ])
})

test('any text survives JSON, with no control character left raw', () => {
  const unit = fc.oneof(fc.nat(0xa0), fc.nat(0xffff)).map((code) => String.fromCharCode(code))
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(JSON.parse(toJson(text))).toBe(text)
      expect(toJson(text)).not.toMatch(/\p{Cc}/u)
    }),
  )
})

test('values that JSON lacks keep their content', () => {
  const value = [2n ** 64n, Number.NaN, new Map([[1, new Set([2])]]), new Uint8Array([7]), { a: undefined }]
  expect(toJson(value)).toBe(
    '["18446744073709551616","NaN",[[1,[2]]],{"type":"Buffer","data":[7]},{"a":null}]',
  )
})

test('a duration takes the largest unit that keeps it exact', () => {
  expect([1_500, 90_000, 7_200_000].map(formatDuration)).toEqual(['1500ms', '90s', '2h'])
})

test.for(createProgram().commands.map((command) => [command.name(), command]))(
  'the help for %s has an example',
  ([name, command]) => {
    let help = ''
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp()
    expect(help.split('Examples:')[1]).toContain(`covey ${name}`)
  },
)
