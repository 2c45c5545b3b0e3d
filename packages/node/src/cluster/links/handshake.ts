import { CoveyError, errorFromWire, unsupported } from '../../base/api/errors.ts'
import type { Identity } from '../../base/generated/covey/v1/control.ts'
import { type Frame, type Hello, Lane } from '../../base/generated/covey/v1/peer.ts'
import type { ChannelFailure } from '../../transport/channels/network.ts'
import type { ClusterContext } from '../layout/context.ts'

type Context = Pick<ClusterContext, 'self' | 'settings' | 'nextSerial'>

/** Compat 0.1: that release refuses any other number, so releases differ in features instead. */
export const PROTOCOL_VERSION = 1

/** An empty name and a zero process match whoever listens at the address. */
export function helloTo(context: Context, lane: Lane, intended: Identity): Frame {
  const { cluster, partitions } = context.settings
  return {
    hello: {
      protocol: PROTOCOL_VERSION,
      lane,
      cluster,
      partitions,
      from: context.self,
      intendedName: intended.name,
      intendedProcess: intended.process,
      serial: context.nextSerial(),
    },
  }
}

/** Why a hello is refused, in words that make sense at both ends. */
export function refusalOf({ self, settings }: Context, hello: Hello): CoveyError | undefined {
  const here = `${self.name} at ${self.address}`
  const mismatch = (what: string, ours: unknown, theirs: unknown) =>
    new CoveyError(
      'CLUSTER_MISMATCH',
      `${here} has ${what} ${JSON.stringify(ours)}, not ${JSON.stringify(theirs)}`,
    )
  // A later protocol is accepted: only the later release can judge the fit, and our welcome names our release.
  if (hello.protocol < PROTOCOL_VERSION) return mismatch('protocol version', PROTOCOL_VERSION, hello.protocol)

  const admin = hello.lane === Lane.LANE_ADMIN
  const forAnother =
    (hello.intendedProcess !== 0 && hello.intendedProcess !== self.process) ||
    (hello.intendedName !== '' && hello.intendedName !== self.name)
  if (forAnother) return new CoveyError('UNKNOWN_MEMBER', `${here} is not the member that was dialled`)
  if (hello.cluster !== settings.cluster && !(admin && hello.cluster === '')) {
    return mismatch('the cluster name', settings.cluster, hello.cluster.slice(0, 255))
  }
  if (admin) return undefined
  if (!Object.values(Lane).includes(hello.lane)) return unsupported(self.name, `lane ${hello.lane}`)
  if (!hello.from)
    return new CoveyError('CLUSTER_MISMATCH', `${here} got a greeting that it does not understand`)
  if (hello.lane === Lane.LANE_TOPOLOGY) return undefined
  if (hello.partitions !== settings.partitions)
    return mismatch('partitions', settings.partitions, hello.partitions)
  if (hello.lane === Lane.LANE_CLIENT || hello.lane === Lane.LANE_DETOUR) return undefined
  if (hello.from.name === self.name && hello.from.process !== self.process) return nameTaken(self)
  return undefined
}

export function nameTaken({ name, address }: Identity): CoveyError {
  return new CoveyError(
    'NAME_TAKEN',
    `the member at ${address} is named ${name} already: choose another name`,
  )
}

/** The error for an answer whose first frame is not a welcome. */
export function errorOfAnswer(address: string, frame: Frame): CoveyError {
  return frame.refusal
    ? errorFromWire(frame.refusal)
    : new CoveyError('CLUSTER_MISMATCH', `${address} does not answer as a Covey node does`)
}

export function errorOfFailure(address: string, { reason, message }: ChannelFailure): CoveyError {
  const code = reason === 'unauthenticated' ? 'UNAUTHENTICATED' : 'UNAVAILABLE'
  return new CoveyError(code, message.includes(address) ? message : `cannot reach ${address}: ${message}`)
}
