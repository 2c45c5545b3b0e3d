import { messageOf } from '../../base/api/errors.ts'
import { type ChannelFailure, MAX_FRAME_BYTES } from '../channels/network.ts'
import { HOW_TO_LEAVE_LOOPBACK } from '../security/credentials.ts'
import type { MutualTls } from '../security/mutual-tls.ts'
import { CERTIFICATE_REJECTED, NO_TLS_ERROR_CODE, TLS_REQUIRED } from './rejections.ts'

export const OVERSIZE_FRAME = `a frame of more than ${MAX_FRAME_BYTES} bytes`
export const ONE_END_USES_TLS = 'one end uses TLS and the other does not'
/** Error codes for an address family that this machine lacks. They say nothing about the other end. */
const FAMILY_MISSING = ['EADDRNOTAVAIL', 'EAFNOSUPPORT']

export function broken(message: string): ChannelFailure {
  return { reason: 'broken', message }
}

export function unreachable(address: string, cause: string): ChannelFailure {
  return { reason: 'unreachable', message: `cannot reach ${address}: ${cause}` }
}

export function closedByPeer(address: string): ChannelFailure {
  return broken(`${address} closed the connection`)
}

export function connectionLost(address: string): ChannelFailure {
  return broken(`the connection with ${address} was lost`)
}

export function notCovey(address: string, evidence: string): ChannelFailure {
  return broken(`${address} did not answer as a Covey node (${evidence}): something else may listen there`)
}

export function offLoopback(address: string): ChannelFailure {
  return unauthenticated(`will not dial ${address} unprotected: it is not loopback. ${HOW_TO_LEAVE_LOOPBACK}`)
}

/** Takes one error for each IP address that was tried. */
export function connectFailure(address: string, errors: readonly unknown[]): ChannelFailure {
  const telling = errors.filter((error) => !FAMILY_MISSING.includes(codeOf(error)))
  if (telling.length > 0 && telling.every((error) => codeOf(error) === 'ECONNREFUSED')) {
    return { reason: 'refused', message: `nothing listens at ${address}` }
  }
  return unreachable(address, errors.map(messageOf).join(', '))
}

/** `distrust` is why we rejected the certificate, if we did. */
export function handshakeFailure(
  address: string,
  tls: MutualTls,
  error: unknown,
  distrust: unknown,
): ChannelFailure {
  if (distrust) {
    return unauthenticated(
      tls.source === 'secret'
        ? `${address} does not have the same secret`
        : `the certificate of ${address} is not trusted: ${messageOf(error)}`,
    )
  }
  if (codeOf(error) === NO_TLS_ERROR_CODE) {
    return unauthenticated(`${ONE_END_USES_TLS}: ${address} has no secret or tls option, and this end has`)
  }
  return notCovey(address, `the TLS handshake failed with ${codeOf(error) || messageOf(error)}`)
}

export function goAwayFailure(
  address: string,
  tls: MutualTls | undefined,
  reason: string,
): ChannelFailure | undefined {
  if (reason === TLS_REQUIRED) {
    return unauthenticated(`${ONE_END_USES_TLS}: ${address} has a secret or tls option, and this end has not`)
  }
  if (reason !== CERTIFICATE_REJECTED) return undefined
  return unauthenticated(
    tls?.source === 'secret'
      ? `${address} does not accept the first secret in this end's list`
      : `${address} does not trust this end's certificate: check its CA, dates, key usages and names`,
  )
}

export function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code ?? '')
}

function unauthenticated(message: string): ChannelFailure {
  return { reason: 'unauthenticated', message }
}
