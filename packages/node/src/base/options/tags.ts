import { CoveyError } from '../api/errors.ts'
import { A_NAME, isName, listOf, rule } from './checks.ts'

const MAX_TAGS = 64

const tag = rule<string>(A_NAME, isName)

export function parseTags(value: unknown, name: string): string[] {
  const tags = [...new Set(listOf(tag)(value, name))]
  if (tags.length > MAX_TAGS)
    throw new CoveyError('TOO_LARGE', `${name} has ${tags.length} tags; the limit is ${MAX_TAGS}`)
  return tags
}
