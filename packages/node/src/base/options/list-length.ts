import { CoveyError } from '../api/errors.ts'

/** V8 holds no flat array that is longer, and ends the process at an attempt to make one. */
export const MAX_LIST_ITEMS = 2 ** 27

export function checkListLength(length: number, name: string): void {
  if (length > MAX_LIST_ITEMS)
    throw new CoveyError('TOO_LARGE', `${name} has more than ${MAX_LIST_ITEMS} items: pass fewer at a time`)
}
