import type { Stored } from '@covey/storage'
import { CoveyError, errorFromWire } from '../../base/api/errors.ts'

/** These numbers go on the wire. */
export const ReplyStatus = {
  done: 0,
  failed: 1,
  /** The request has not run here, now or earlier, and may be sent anywhere. */
  notRun: 2,
  /** The request did not run this time, but its sender is no member here, so nothing is known of earlier tries. */
  stranger: 3,
} as const

export interface Reply {
  readonly status: number
  readonly value: Stored | undefined
  /** The value becomes a near copy, whose recall must not pass it. */
  readonly lends?: boolean
}

export const NOT_RUN: Reply = { status: ReplyStatus.notRun, value: undefined }
export const STRANGER: Reply = { status: ReplyStatus.stranger, value: undefined }

const MAX_MESSAGE_LENGTH = 4_096

export function rejoined(): CoveyError {
  return new CoveyError('OUTCOME_UNKNOWN', 'this member rejoined the cluster during the operation')
}

export function failedReply({ code, message }: CoveyError): Reply {
  return { status: ReplyStatus.failed, value: `${code} ${message.slice(0, MAX_MESSAGE_LENGTH)}` }
}

export function errorOfReply(value: Stored | undefined): CoveyError {
  const text = String(value)
  const space = text.indexOf(' ')
  return errorFromWire({ code: text.slice(0, space), message: text.slice(space + 1) })
}
