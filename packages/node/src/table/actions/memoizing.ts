import { createHash } from 'node:crypto'
import type { Key } from '../../base/api/types.ts'
import { key as compoundKey, keyText } from '../../base/codec/key.ts'
import { encodeValue } from '../../base/codec/value.ts'
import { callable, text } from '../../base/options/checks.ts'
import { parseMemoizeOptions } from '../options/operation-options.ts'
import type { Access } from '../state/access.ts'

type AnyFunction = (this: unknown, ...args: unknown[]) => unknown

/** `fetch` is the handle's own method, so that its hooks hear each call. */
export function memoize(
  access: Access,
  fetch: (key: Key, loader: () => unknown, options: object) => Promise<unknown>,
  name: unknown,
  compute: unknown,
  options: unknown,
): AnyFunction {
  const prefix = compoundKey(text(name, 'the name'))
  const run = callable(compute, 'the function') as AnyFunction
  const { key, ...settings } = parseMemoizeOptions(options)
  access.key(prefix)
  return async function (...args) {
    const suffix = key
      ? keyText((key as AnyFunction).apply(this, args))
      : createHash('sha256').update(encodeValue(args)).digest('base64url')
    return fetch(prefix + suffix, () => run.apply(this, args), settings)
  }
}
