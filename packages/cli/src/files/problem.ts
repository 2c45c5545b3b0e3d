import { messageOf } from '@covey/node/internal'

/** What is wrong with a file, and where. `readImport` adds the file's name. */
export class Problem extends Error {
  constructor(line: number, cause: string) {
    super(`line ${line}: ${cause}`)
  }
}

/** Blames this line for whatever `read` throws. */
export function atLine<Result>(line: number, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw error instanceof Problem ? error : new Problem(line, messageOf(error))
  }
}

/** A cell can be megabytes long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)
}
