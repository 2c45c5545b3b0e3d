import { CoveyError } from '../../base/api/errors.ts'

const MIN_SECRET_CHARACTERS = 16
/** Each is stretched at every start. A rotation needs two. */
const MAX_SECRETS = 8

export type Secrets = readonly [presented: string, ...alsoAccepted: string[]]

/** Errors end up in logs, so they name a secret by its position only. */
export function checkSecrets(option: unknown): Secrets {
  const [presented, ...alsoAccepted] = Array.isArray(option)
    ? Array.from(option, (text, index) => secretsIn(text, `secret[${index}]`)).flat()
    : secretsIn(option, 'secret')
  if (presented === undefined) throw new CoveyError('INVALID_OPTION', 'secret is an empty list')
  if (alsoAccepted.length >= MAX_SECRETS)
    throw new CoveyError('INVALID_OPTION', `secret lists more than ${MAX_SECRETS} secrets, or has more lines`)
  return [presented, ...alsoAccepted]
}

/** Each line is a secret, less the space around it, so a file means the same however it was saved or read. */
function secretsIn(text: unknown, name: string): string[] {
  const lines =
    typeof text === 'string'
      ? text
          .split(/[\r\n]+/)
          .map((line) => line.trim())
          .filter(Boolean)
      : []
  const short = lines.findIndex((line) => [...line].length < MIN_SECRET_CHARACTERS)
  if (lines.length > 0 && short < 0) return lines
  const which = lines.length > 1 ? `each line of ${name}` : name
  throw new CoveyError(
    'INVALID_OPTION',
    `${which} must be text of ${MIN_SECRET_CHARACTERS} characters or more; \`covey keygen\` makes one`,
  )
}
