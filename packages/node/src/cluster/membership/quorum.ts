import { CoveyError } from '../../base/api/errors.ts'

export function tooFewMembers(inSight: number, minMembers: number, consequence = ''): CoveyError | undefined {
  if (inSight >= minMembers) return undefined
  return new CoveyError('UNAVAILABLE', `minMembers is ${minMembers}, with ${inSight} in sight${consequence}`)
}

/** Checks the message, since over the wire this refusal has the same code as an unreachable member. */
export function isTooFewMembers({ code, message }: CoveyError): boolean {
  return code === 'UNAVAILABLE' && message.startsWith('minMembers is')
}
