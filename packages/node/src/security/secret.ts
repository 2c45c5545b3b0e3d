import { randomBytes } from 'node:crypto'
import { CoveyError } from '../api/errors.ts'

const MIN_SECRET_CHARACTERS = 16

export type Secrets = readonly [presented: string, ...alsoAccepted: string[]]

/** 256 random bits, in hex so that no shell, flag parser or YAML file needs it quoted. */
export function generateSecret(): string {
  return randomBytes(32).toString('hex')
}

/** Errors end up in logs, so they name a secret by its position only. */
export function checkSecrets(option: unknown): Secrets {
  const [presented, ...alsoAccepted] = Array.isArray(option)
    ? Array.from(option, (secret, index) => checkSecret(secret, `secret[${index}]`))
    : [checkSecret(option, 'secret')]
  if (presented === undefined) throw new CoveyError('INVALID_OPTION', 'secret is an empty list')
  return [presented, ...alsoAccepted]
}

function checkSecret(secret: unknown, name: string): string {
  if (typeof secret === 'string' && [...secret].length >= MIN_SECRET_CHARACTERS) return secret
  throw new CoveyError(
    'INVALID_OPTION',
    `${name} must be text of ${MIN_SECRET_CHARACTERS} characters or more; \`covey keygen\` makes one`,
  )
}
