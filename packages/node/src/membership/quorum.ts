import { CoveyError } from '../api/errors.ts'

export function tooFewMembers(inSight: number, minMembers: number, consequence = ''): CoveyError | undefined {
  if (inSight >= minMembers) return undefined
  return new CoveyError('UNAVAILABLE', `minMembers is ${minMembers}, with ${inSight} in sight${consequence}`)
}
