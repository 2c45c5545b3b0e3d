import { expect, test } from 'vitest'
import { Code } from '../../src/data/operations/codes.ts'
import { operationOf } from '../../src/data/operations/index.ts'

test('each code is used once, and members know the operation that has it', () => {
  const codes = Object.values(Code).filter((code) => code !== Code.call)
  expect([...new Set(codes)]).toEqual(codes)
  expect(codes.map((code) => operationOf(code)?.code)).toEqual(codes)
})
