import type { Identity } from '../../base/generated/covey/v1/control.ts'
import { Lane } from '../../base/generated/covey/v1/peer.ts'
import type { Channel, ChannelHandler } from '../../transport/channels/network.ts'
import type { LinkContext } from './context.ts'
import { errorOfAnswer, helloTo } from './handshake.ts'

type Context = Pick<LinkContext, 'self' | 'settings' | 'network' | 'nextSerial'>

/**
 * Dials `target`, through the member `via` if there is one. The handler hears only the target's frames, and
 * a failure of `via` is never reported as the target's, since a refusal would count as evidence of its death.
 */
export function dialVia(
  context: Context,
  target: Identity,
  via: Identity | undefined,
  handler: ChannelHandler,
  passed: number[] = [],
): Channel {
  if (!via) return context.network.dial(target.address, handler)
  const fail = ({ message }: { message: string }) =>
    handler.onClose({ reason: 'broken', message: `the detour through ${via.name} failed: ${message}` })
  let welcomed = false
  const channel = context.network.dial(via.address, {
    onFrame: (frame) => {
      if (welcomed) {
        handler.onFrame(frame)
      } else if (frame.welcome) {
        welcomed = true
      } else {
        channel.close()
        fail(errorOfAnswer(via.address, frame))
      }
    },
    onDrain: () => handler.onDrain?.(),
    onClose: fail,
  })
  channel.send({ ...helloTo(context, Lane.LANE_DETOUR, via), detour: { target: target.process, passed } })
  return channel
}
