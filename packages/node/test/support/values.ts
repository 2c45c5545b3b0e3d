import fc from 'fast-check'
import { expect } from 'vitest'

const codeUnit = fc
  .oneof(fc.nat(0x7f), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }))
  .map((code) => String.fromCharCode(code))

/** Any text at all, lone surrogates included. */
export const anyString = fc.oneof(
  fc.string({ maxLength: 150, size: 'max' }),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: codeUnit, maxLength: 70, size: 'max' }),
  fc.constantFrom('', '__proto__', 'toString', '\ufeffa', '\ufffd', '\0', '\udfff'),
)

export const anyNumber = fc.oneof(
  fc.integer(),
  fc.maxSafeInteger(),
  fc.double(),
  fc.constantFrom(0, -0, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 2 ** 53),
)

const leaf = fc.oneof(
  fc.constantFrom(null, true, false),
  anyNumber,
  anyString,
  fc.bigInt(),
  fc.date(),
  fc.uint8Array(),
  fc.uint8Array().map((bytes) => Buffer.from(bytes)),
)

/** Every value that a table stores. `undefined` appears only inside another value. */
export const anyValue = fc.letrec((tie) => {
  const few = { maxLength: 4 }
  const inner = fc.oneof(
    { weight: 9, arbitrary: tie('value') },
    { weight: 1, arbitrary: fc.constant(undefined) },
  )
  // Test runners differ on whether an own `constructor` changes an object's type.
  const name = anyString.filter((text) => text !== 'constructor')
  const object = fc.array(fc.tuple(name, inner), few).map((pairs) => Object.fromEntries(pairs))
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: leaf },
      fc.array(inner, few).map((elements) => [...elements]),
      object,
      object.map((properties) => Object.assign(Object.create(null), properties)),
      fc.array(fc.tuple(inner, inner), few).map((pairs) => new Map(pairs)),
      fc.array(inner, few).map((elements) => new Set(elements)),
    ),
  }
}).value

/** What `expect(…).toThrow` should be given for a `CoveyError`. */
export function refusal(code, text = '') {
  return expect.objectContaining({ name: 'CoveyError', code, message: expect.stringContaining(text) })
}
