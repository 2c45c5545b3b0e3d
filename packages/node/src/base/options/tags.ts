import { CoveyError } from '../api/errors.ts'
import { isIntegerKey } from '../codec/key.ts'
import { A_NAME, isName, listOf, rule } from './checks.ts'

const MAX_TAGS = 64

const name = rule<string>(`${A_NAME}, or a safe integer`, isName)

/** A tag, or another name for which an integer may stand. */
export const parseName = (value: unknown, path: string): string =>
  name(isIntegerKey(value) ? String(value) : value, path)

export function parseTags(value: unknown, path: string): string[] {
  const tags = [...new Set(listOf(parseName)(value, path))]
  if (tags.length > MAX_TAGS)
    throw new CoveyError('TOO_LARGE', `${path} has ${tags.length} tags; the limit is ${MAX_TAGS}`)
  return tags
}
