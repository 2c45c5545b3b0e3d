/** The name that `given` most likely stands for: a slip of a letter or two, or a wrong ending. */
export function nearMiss(given: string, names: readonly string[]): string | undefined {
  const typed = given.toLowerCase()
  let best: string | undefined
  let fewestEdits = Number.POSITIVE_INFINITY
  for (const name of names) {
    const known = name.toLowerCase()
    const edits = editDistance(typed, known)
    const sameStem = typed.startsWith(known) || (typed.length > 2 && known.startsWith(typed))
    if (edits < fewestEdits && (sameStem || edits <= (known.length > 4 ? 2 : 1))) {
      best = name
      fewestEdits = edits
    }
  }
  return best
}

/** Levenshtein distance, in which swapping two neighbours is also one edit. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = []
  const at = (i: number, j: number) => rows[i]?.[j] ?? Math.max(i, j)
  for (let i = 1; i <= from.length; i++) {
    const row = [i]
    rows[i] = row
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1]
      const replace = at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1)
      row[j] = Math.min(replace, at(i - 1, j) + 1, at(i, j - 1) + 1, swapped ? at(i - 2, j - 2) + 1 : replace)
    }
  }
  return at(from.length, to.length)
}
