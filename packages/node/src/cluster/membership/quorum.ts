import { CoveyError } from '../../base/api/errors.ts'

export function tooFewMembers(inSight: number, minMembers: number, consequence = ''): CoveyError | undefined {
  if (inSight >= minMembers) return undefined
  return new CoveyError('UNAVAILABLE', `minMembers is ${minMembers}, with ${inSight} in sight${consequence}`)
}

/** Only the message tells this refusal from a member that is out of reach, once it has crossed the wire. */
export function isTooFewMembers({ code, message }: CoveyError): boolean {
  return code === 'UNAVAILABLE' && message.startsWith('minMembers is')
}
