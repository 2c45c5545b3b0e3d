import { CoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import type { Identity } from '../generated/covey/v1/control.ts'
import { Lane } from '../generated/covey/v1/peer.ts'
import { errorOfAnswer, errorOfFailure, helloTo } from './handshake.ts'

/** Above the dial's own timeout: this one is for a process that accepts and then says nothing. */
const ANSWER_TIMEOUT_MS = 3_000

/** A connection that broke shows that someone is there, and a node that gave up would start alone. */
const TRIES = 4

/** Finds out who listens at an address. With a `name`, anyone else counts as nobody. */
export async function probe(context: Context, address: string, name = '', tries = TRIES): Promise<Identity> {
  let answer: Identity | CoveyError | undefined
  let broke = false
  const settle = (outcome: Identity | CoveyError) => {
    answer ??= outcome
    context.poke()
  }
  const channel = context.network.dial(address, {
    onFrame: (frame) => settle(frame.welcome ?? errorOfAnswer(address, frame)),
    onClose: (failure) => {
      broke = failure.reason === 'broken'
      settle(errorOfFailure(address, failure))
    },
  })
  channel.send(helloTo(context, Lane.LANE_PROBE, { name, address, process: 0 }))
  try {
    await context.conditions.until(() => answer !== undefined, context.runtime.now() + ANSWER_TIMEOUT_MS)
  } finally {
    channel.close()
  }
  if (broke && tries > 1) return probe(context, address, name, tries - 1)
  if (answer === undefined) throw new CoveyError('UNAVAILABLE', `${address} does not answer`)
  if (answer instanceof CoveyError) throw answer
  return answer
}
