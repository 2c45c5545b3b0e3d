import { expect, test } from 'vitest'
import { generateSecret } from '../src/secret.ts'

test('a generated secret is 256 fresh bits', () => {
  expect(generateSecret()).toMatch(/^[\da-f]{64}$/)
  expect(generateSecret()).not.toBe(generateSecret())
})
