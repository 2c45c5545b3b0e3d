import type { Identity } from '../../base/generated/covey/v1/control.ts'
import { type Detour, type Frame, Lane } from '../../base/generated/covey/v1/peer.ts'
import type { Channel, ChannelHandler } from '../../transport/channels/network.ts'
import type { LinkContext } from './context.ts'
import { dialVia } from './detour.ts'
import { errorOfFailure } from './handshake.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'limits' | 'runtime' | 'view' | 'network' | 'detours' | 'nextSerial'
>

/** Each tunnel holds two connections, and at most `chunkBytes` and a frame in each direction. */
export const MAX_TUNNELS = 512
/** The most members that one detour passes through. */
const MAX_HOPS = 4
/** If the target has not answered after this long, this member looks for a detour of its own. */
const ANSWER_MS = 700
const PROGRESS_MS = 700
const CARRIED_LANES: readonly Lane[] = [
  Lane.LANE_CONTROL,
  Lane.LANE_DATA,
  Lane.LANE_CLIENT,
  Lane.LANE_TOPOLOGY,
  Lane.LANE_TOPICS,
]

/** The third member's part in a detour: it passes frames between their dialler and a current member. */
export class Tunnels {
  readonly #context: Context
  #count = 0

  constructor(context: Context) {
    this.#context = context
  }

  /** Returns nothing if this member declines. */
  open(from: Identity, incoming: Channel, detour: Detour): ChannelHandler | undefined {
    const context = this.#context
    const { view, detours, limits, runtime, self } = context
    const target = view.withProcess(detour.target)
    const passed = [...detour.passed, from.process]
    if (!target || target === view.me || passed.length > MAX_HOPS || this.#count >= MAX_TUNNELS)
      return undefined
    const { via } = detours.pathTo(target)
    if ([self, via].some((next) => next && passed.includes(next.process))) return undefined

    let answered = false
    let passedBack = false
    let ended = false
    const end = () => {
      if (ended) return
      ended = true
      this.#count--
      incoming.close()
      onward.close()
    }
    const pass = (frame: Frame, source: Channel, sink: Channel) => {
      sink.send(frame)
      if (sink.queuedBytes >= limits.chunkBytes) source.pause?.()
    }
    const fromTarget: ChannelHandler = {
      onFrame: (frame) => {
        answered = true
        passedBack = true
        pass(frame, onward, incoming)
      },
      onDrain: () => incoming.resume?.(),
      onClose: (failure) => {
        // The dialler learns of a killed process as soon as it would over a link of its own.
        if (failure.reason === 'refused')
          incoming.send({ refusal: errorOfFailure(target.address, failure).toJSON() })
        end()
      },
    }
    const onward = dialVia(context, target, via, fromTarget, passed)
    this.#count++
    runtime.after(ANSWER_MS, () => {
      if (!answered && !ended) detours.examine(target)
    })
    // Pings the dialler while a large frame moves on the far leg, or it would hear nothing and give its stream up.
    const reportProgress = (bytesBefore: number | undefined) => {
      if (ended) return
      const { receivedBytes } = onward
      if (answered && !passedBack && receivedBytes !== bytesBefore && incoming.queuedBytes === 0)
        incoming.send({ ping: {} })
      passedBack = false
      runtime.after(PROGRESS_MS, () => reportProgress(receivedBytes))
    }
    reportProgress(undefined)
    return {
      onFrame: (frame) => {
        if (!frame.hello) pass(frame, incoming, onward)
        else if (CARRIED_LANES.includes(frame.hello.lane)) pass({ ...frame, detour }, incoming, onward)
        else end()
      },
      onDrain: () => onward.resume?.(),
      onClose: end,
    }
  }
}
