import { brand } from './brand.ts'
import { VERSION } from './version.ts'

const ERROR_CODES = [
  'INVALID_OPTION',
  'INVALID_KEY',
  'INVALID_VALUE',
  'TOO_LARGE',
  'NOT_A_NUMBER',
  'TABLE_MISMATCH',
  'TIMEOUT',
  'UNAVAILABLE',
  'OUTCOME_UNKNOWN',
  'OVERLOADED',
  'UNAUTHENTICATED',
  'UNKNOWN_PROCEDURE',
  'PROCEDURE_FAILED',
  'UNKNOWN_MEMBER',
  'ADDRESS_IN_USE',
  'NAME_TAKEN',
  'CLUSTER_MISMATCH',
  'CLOCK_SKEW',
  'LINK_FAILED',
  'LEASE_LOST',
  'LOCK_BUSY',
  'CALLBACK_FAILED',
  'INVALID_FILE',
  'DISK_FAILED',
  'UNSUPPORTED',
  'CLOSED',
  'INTERNAL',
] as const

export type ErrorCode = (typeof ERROR_CODES)[number]

/** Every failure that Covey reports. Branch on `code`: messages are for people, and may change. */
export class CoveyError extends Error {
  override readonly name = 'CoveyError'
  readonly code: ErrorCode

  static {
    brand(CoveyError, 'CoveyError')
  }

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }

  /** An error's message is not enumerable, so JSON would lose it. */
  toJSON(): { code: ErrorCode; message: string } {
    return { code: this.code, message: this.message }
  }
}

/** Users' code may throw anything, even something that cannot be turned into text. */
export function messageOf(thrown: unknown): string {
  try {
    return String(thrown instanceof Error ? thrown.message : thrown)
  } catch {
    return 'an error that cannot be printed'
  }
}

export function toCoveyError(thrown: unknown): CoveyError {
  return thrown instanceof CoveyError
    ? thrown
    : new CoveyError('INTERNAL', messageOf(thrown), { cause: thrown })
}

/** A member's answer to something that only a later release knows. */
export function unsupported(member: string, what: string): CoveyError {
  return new CoveyError('UNSUPPORTED', `${member} runs Covey ${VERSION}, which has no ${what}: upgrade it`)
}

/** A code from a later release reads as `INTERNAL`, which keeps the list closed. */
export function errorFromWire(failure: { code: string; message: string }): CoveyError {
  return new CoveyError(ERROR_CODES.find((code) => code === failure.code) ?? 'INTERNAL', failure.message)
}
