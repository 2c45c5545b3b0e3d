import { CoveyError } from '../../base/api/errors.ts'
import type { Identity } from '../../base/generated/covey/v1/control.ts'
import { type Frame, Lane } from '../../base/generated/covey/v1/peer.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { ChannelFailure } from '../../transport/channels/network.ts'
import type { LinkContext } from './context.ts'
import { errorOfAnswer, errorOfFailure, helloTo } from './handshake.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'runtime' | 'conditions' | 'network' | 'requestReview' | 'nextSerial'
>

/** For those who probe addresses, and report what they find. */
export type ProberContext = Context & Pick<LinkContext, 'reporter' | 'view'>

/** Longer than the dial's own timeout, since this catches a process that accepts and then says nothing. */
const ANSWER_TIMEOUT_MS = 3_000

/** Finds out which process listens at an address. With a `name`, it rejects if another process does. */
export async function probe(context: Context, address: string, name = ''): Promise<Identity> {
  return (await greet(context, Lane.LANE_PROBE, address, name)).welcome as Identity
}

/** Resolves to the frame that welcomes us, and hangs up. */
export async function greet(context: Context, lane: Lane, address: string, name = ''): Promise<Frame> {
  const { conditions, runtime } = context
  const deadlineMs = runtime.now() + ANSWER_TIMEOUT_MS
  for (;;) {
    const answer = await ask(context, lane, address, name, deadlineMs)
    if (answer instanceof CoveyError) throw answer
    if (!('reason' in answer)) return answer
    // A broken connection is retried: it shows that a process is there, and giving up would start this node alone.
    if (answer.reason !== 'broken' || runtime.now() + 3 * TICK_MS >= deadlineMs)
      throw errorOfFailure(address, answer)
    await conditions.pause(TICK_MS)
  }
}

type Answer = Frame | CoveyError | ChannelFailure

async function ask(
  context: Context,
  lane: Lane,
  address: string,
  name: string,
  deadlineMs: number,
): Promise<Answer> {
  let answer: Answer | undefined
  const settle = (outcome: Answer) => {
    answer ??= outcome
    context.requestReview()
  }
  const channel = context.network.dial(address, {
    onFrame: (frame) => settle(frame.welcome ? frame : errorOfAnswer(address, frame)),
    onClose: settle,
  })
  channel.send(helloTo(context, lane, { name, address, process: 0 }))
  try {
    await context.conditions.until(() => answer !== undefined, deadlineMs)
  } finally {
    channel.close()
  }
  return answer ?? new CoveyError('UNAVAILABLE', `${address} does not answer`)
}
