import { type Expiry, int64, Only } from '@covey/node/internal'
import { after, Refusal, type Reply } from '../reply.ts'
import type { Request } from '../request.ts'
import { type Command, command } from './command.ts'

export const NO_EXPIRY: Expiry = { ms: Number.POSITIVE_INFINITY, absolute: false }

/** The ways to give a time, by their names as options of SET. */
export const UNITS = {
  ex: { scale: 1000n, absolute: false },
  px: { scale: 1n, absolute: false },
  exat: { scale: 1000n, absolute: true },
  pxat: { scale: 1n, absolute: true },
} as const
export type Unit = keyof typeof UNITS

const CONDITIONS = new Map([
  ['nx', Only.ifLasting],
  ['xx', Only.ifExpiring],
  ['gt', Only.ifLater],
  ['lt', Only.ifSooner],
])

/** Redis refuses a time that does not fit 64 bits, and in most commands one that is not positive. */
export function readExpiry(request: Request, index: number, unit: Unit, leastMs = 1n): Expiry {
  const { scale, absolute } = UNITS[unit]
  const ms = request.integer(index) * scale
  if (ms < leastMs || ms + (absolute ? 0n : BigInt(Date.now())) > int64.MAX)
    throw new Refusal(`invalid expire time in '${request.word(0)}' command`)
  return { ms: Number(ms), absolute }
}

function readConditions(request: Request): number {
  let only = 0
  for (let index = 3; index < request.count; index++) {
    const condition = CONDITIONS.get(request.word(index))
    if (condition === undefined) throw new Refusal(`Unsupported option ${request.quote(index)}`)
    only |= condition
  }
  if (only & Only.ifLasting && only !== Only.ifLasting)
    throw new Refusal('NX and XX, GT or LT options at the same time are not compatible')
  if (only & Only.ifLater && only & Only.ifSooner)
    throw new Refusal('GT and LT options at the same time are not compatible')
  return only
}

function expiring(name: string, unit: Unit): Command {
  return command(name, -3, 'writes', (request, { keyspace }) => {
    const only = readConditions(request)
    return after(keyspace.expire(request.key(1), readExpiry(request, 2, unit, int64.MIN), only), Number)
  })
}

function telling(name: string, unit: Unit): Command {
  const { scale, absolute } = UNITS[unit]
  const reply = (ms: number | undefined): Reply => {
    if (ms === undefined) return -2
    if (ms === NO_EXPIRY.ms) return -1
    const rounded = BigInt(Math.round(Math.round(ms) / Number(scale)))
    // The nearest double to the largest time is just past it.
    return rounded > int64.MAX ? int64.MAX : rounded
  }
  return command(name, 2, 'reads', (request, { keyspace }) =>
    after(absolute ? keyspace.expiresAt(request.key(1)) : keyspace.lifetime(request.key(1)), reply),
  )
}

export const EXPIRY_COMMANDS: readonly Command[] = [
  expiring('expire', 'ex'),
  expiring('pexpire', 'px'),
  expiring('expireat', 'exat'),
  expiring('pexpireat', 'pxat'),
  telling('ttl', 'ex'),
  telling('pttl', 'px'),
  telling('expiretime', 'exat'),
  telling('pexpiretime', 'pxat'),
  command('persist', 2, 'writes', (request, { keyspace }) =>
    after(keyspace.expire(request.key(1), NO_EXPIRY, Only.ifExpiring), Number),
  ),
]
