import { invalidOption } from './parser.ts'

/** Every entry carries its schema, and a snapshot must fit it in a tag. */
const MAX_CHARACTERS = 128

/** A `version` as the text of its schema, so that 2 and '2' are one. */
export function parseSchema(value: unknown, name: string): string {
  const text = Number.isFinite(value) ? String(value) : value
  if (typeof text === 'string' && text.length <= MAX_CHARACTERS && /^[^\p{Cc}\p{Cs}]+$/u.test(text))
    return text
  throw invalidOption(name, `a number, or printable text of 1 to ${MAX_CHARACTERS} characters`, value)
}
