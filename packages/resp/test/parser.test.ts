import { compileGlob } from '@covey/node/internal'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { STRANGER_FRAMES, TRUSTED_FRAMES } from '../src/limits.ts'
import { HttpRequestError, Parser, ProtocolError } from '../src/parser.ts'
import { encode } from './support/wire.ts'

/** The requests in `text`, fed in pieces of the given sizes, and the error that ended them. */
function parse(text, sizes = [text.length], limits = TRUSTED_FRAMES) {
  const [parser, bytes, requests] = [new Parser(), Buffer.from(text, 'latin1'), []]
  try {
    for (let at = 0, turn = 0; at < bytes.length; turn++) {
      const size = sizes[turn % sizes.length]
      parser.feed(bytes.subarray(at, at + size))
      at += size
      for (let request = parser.peek(limits); request; request = parser.peek(limits)) {
        // As when a request waits its turn while more bytes arrive.
        if (turn % 3 === 0 && at < bytes.length) break
        requests.push(
          Array.from({ length: request.count }, (_, index) => request.bytes(index).toString('latin1')),
        )
        parser.advance()
      }
    }
    return { requests }
  } catch (error) {
    if (error instanceof ProtocolError) return { requests, error: error.message }
    if (error instanceof HttpRequestError) return { requests, error: 'HTTP' }
    throw error
  }
}

const bytes = fc.uint8Array({ maxLength: 40 }).map((array) => Buffer.from(array).toString('latin1'))
const requests = fc.array(fc.array(bytes, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 6 })
const sizes = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1 })
const fragment = fc.constantFrom(
  ...'*$\r\n"\'\\ -019x\0\xff',
  '\r\n',
  '*1\r\n',
  '$1\r\n',
  '\\x4',
  '99999999999',
)

test('requests come out as they went in, however the bytes are split', () => {
  const property = fc.property(requests, sizes, (sent, pieces) => {
    expect(parse(sent.map(encode).join(''), pieces)).toEqual({ requests: sent })
  })
  fc.assert(property, { seed: 1, numRuns: 1_000 })
})

test('fuzz: damaged or random bytes give requests or a protocol error, the same however they are split', () => {
  const damaged = fc
    .tuple(requests, fc.array(fc.tuple(fc.nat(), fc.nat(3), fragment), { minLength: 1, maxLength: 3 }))
    .map(([sent, edits]) =>
      edits.reduce(
        (text, [at, cut, insert]) =>
          text.slice(0, at % text.length) + insert + text.slice((at % text.length) + cut),
        sent.map(encode).join(''),
      ),
    )
  const noise = fc
    .array(fc.oneof(fragment, fragment, bytes), { size: 'medium' })
    .map((parts) => parts.join(''))
  const errors = new Set()
  const property = fc.property(fc.oneof(damaged, noise), sizes, (text, pieces) => {
    const whole = parse(text)
    errors.add(whole.error?.replace(/, got.*/s, ''))
    expect(parse(text, pieces)).toEqual(whole)
  })
  fc.assert(property, { seed: 1, numRuns: 5_000 })
  expect(errors.size).toBe(6)
})

test.each([
  ['*262145\r\n', TRUSTED_FRAMES, 'invalid multibulk length'],
  ['*1\r\n$16777217\r\n', TRUSTED_FRAMES, 'invalid bulk length'],
  [`*${'1'.repeat(19)}`, TRUSTED_FRAMES, 'invalid multibulk length'],
  ['x'.repeat(65_536), TRUSTED_FRAMES, 'too big inline request'],
  [
    `*9\r\n${`$16384\r\n${'x'.repeat(16_384)}\r\n`.repeat(3)}$16384\r\n`,
    STRANGER_FRAMES,
    'at most 65536 bytes',
  ],
])('input past a limit is refused before the rest of it arrives (%#)', (text, limits, error) => {
  expect(parse(text, [1_000], limits).error).toContain(error)
})

test('the longest inline requests are split, or refused, without deep recursion', () => {
  expect(parse(`ECHO "${'\\n'.repeat(32_000)}"\n`).requests[0][1]).toBe('\n'.repeat(32_000))
  expect(parse(`${'a'.repeat(30_000)}'${"\\'".repeat(15_000)}\n`).error).toContain('unbalanced')
})

test('a pattern that would take a recursive matcher for ever is answered', () => {
  const matches = compileGlob(Buffer.from(`${'a*'.repeat(200)}b`))
  expect([matches(Buffer.from('a'.repeat(4096))), matches(Buffer.from(`${'a'.repeat(4095)}b`))]).toEqual([
    false,
    true,
  ])
})
