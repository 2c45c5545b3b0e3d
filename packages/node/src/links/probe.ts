import { CoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import { TICK_MS } from '../core/limits.ts'
import type { Identity } from '../generated/covey/v1/control.ts'
import { Lane } from '../generated/covey/v1/peer.ts'
import type { ChannelFailure } from '../transport/network.ts'
import { errorOfAnswer, errorOfFailure, helloTo } from './handshake.ts'

/** Above the dial's own timeout: this one is for a process that accepts and then says nothing. */
const ANSWER_TIMEOUT_MS = 3_000

/** Finds out who listens at an address. With a `name`, anyone else counts as nobody. */
export async function probe(context: Context, address: string, name = ''): Promise<Identity> {
  const { conditions, runtime } = context
  const deadlineMs = runtime.now() + ANSWER_TIMEOUT_MS
  for (;;) {
    const answer = await ask(context, address, name, deadlineMs)
    if (answer instanceof CoveyError) throw answer
    if ('process' in answer) return answer
    // A connection that broke shows that someone is there, and a node that gave up would start alone.
    if (answer.reason !== 'broken' || runtime.now() + 3 * TICK_MS >= deadlineMs)
      throw errorOfFailure(address, answer)
    await conditions.pause(TICK_MS)
  }
}

type Answer = Identity | CoveyError | ChannelFailure

async function ask(context: Context, address: string, name: string, deadlineMs: number): Promise<Answer> {
  let answer: Answer | undefined
  const settle = (outcome: Answer) => {
    answer ??= outcome
    context.poke()
  }
  const channel = context.network.dial(address, {
    onFrame: (frame) => settle(frame.welcome ?? errorOfAnswer(address, frame)),
    onClose: settle,
  })
  channel.send(helloTo(context, Lane.LANE_PROBE, { name, address, process: 0 }))
  try {
    await context.conditions.until(() => answer !== undefined, deadlineMs)
  } finally {
    channel.close()
  }
  return answer ?? new CoveyError('UNAVAILABLE', `${address} does not answer`)
}
