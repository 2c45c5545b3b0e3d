import { CoveyError } from '@covey/node'
import { messageOf } from '@covey/node/internal'
import { hasMethods, withMethods } from '../checks.ts'

/** The part of an instance of Keyv 5.5 or 6 that is used. */
export interface KeyvLike {
  readonly throwOnErrors?: boolean
  getRaw(key: string): Promise<unknown>
  set(key: string, value: string, ttl?: number): Promise<boolean>
  delete(key: string): Promise<boolean>
}

interface Keyv6 extends KeyvLike {
  readonly sanitize?: { readonly enabled?: boolean }
  on(event: 'stat:error', listener: (event: { key?: string }) => void): unknown
}

/** Keyv's calls, which reject when its back end fails. */
export interface StrictKeyv {
  /** Stands for the empty key, which Keyv 6 ignores. */
  readonly emptyKey: string
  getRaw(key: string): Promise<{ value: unknown; expires?: number | null } | undefined>
  set(key: string, value: string, ttl: number | undefined): Promise<void>
  delete(key: string): Promise<void>
}

type Guard = <Result>(key: string, call: () => Promise<Result>) => Promise<Result>

export function strictKeyv(keyv: KeyvLike): StrictKeyv {
  withMethods(keyv, 'keyv', 'a Keyv instance of version 5.5 or later', ['getRaw', 'set', 'delete'])
  const isKeyv6 = keyv.throwOnErrors === undefined && hasMethods(keyv, 'setRaw', 'on')
  const guard = isKeyv6 ? guardKeyv6(keyv as Keyv6) : guardKeyv5(keyv)
  return {
    emptyKey: isKeyv6 ? '%;' : '',
    getRaw: (key) => guard(key, () => keyv.getRaw(key)).catch(failed) as ReturnType<StrictKeyv['getRaw']>,
    async set(key, value, ttl) {
      if (!(await guard(key, () => keyv.set(key, value, ttl)).catch(failed)))
        failed('it did not take the value')
    },
    async delete(key) {
      await guard(key, () => keyv.delete(key)).catch(failed)
    },
  }
}

function guardKeyv5(keyv: KeyvLike): Guard {
  if (keyv.throwOnErrors) return (_, call) => call()
  throw new CoveyError(
    'INVALID_OPTION',
    'create the Keyv instance with throwOnErrors: true, or a delete that failed would pass for one that worked',
  )
}

/** Keyv 6 throws only while nobody listens for `error`. It always tells its statistics which key has failed. */
function guardKeyv6(keyv: Keyv6): Guard {
  if (keyv.sanitize?.enabled) {
    throw new CoveyError(
      'INVALID_OPTION',
      'create the Keyv instance without sanitize, which would give different keys one entry',
    )
  }
  const underWay = new Set<{ key: string; failed: boolean }>()
  keyv.on('stat:error', ({ key }) => {
    for (const call of underWay) call.failed ||= call.key === key
  })
  return async (key, run) => {
    const call = { key, failed: false }
    underWay.add(call)
    const result = await run().finally(() => underWay.delete(call))
    return call.failed ? failed("the Keyv instance's error listener has the cause") : result
  }
}

function failed(cause: unknown): never {
  if (cause instanceof CoveyError) throw cause
  throw new CoveyError('UNAVAILABLE', `the Keyv store failed: ${messageOf(cause)}`, { cause })
}
