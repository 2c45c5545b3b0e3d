import { CoveyError, messageOf } from '../../base/api/errors.ts'

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as { code?: string } | undefined)?.code ?? '')
}

export function diskError(what: string, cause: unknown): CoveyError {
  if (cause instanceof CoveyError) return cause
  return new CoveyError('DISK_FAILED', `${what}: ${messageOf(cause)}`, { cause })
}
