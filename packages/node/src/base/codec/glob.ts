const [STAR, QUESTION, OPEN, CLOSE, CARET, DASH, BACKSLASH] = Buffer.from('*?[]^-\\')

/** One byte, any of a set of bytes, or `undefined` for any run of bytes. */
type Token = number | Uint8Array | undefined

/**
 * Redis's patterns, on bytes. Only the last star is ever backtracked to, since whatever an earlier one could
 * take, it can too. So a match costs at most the pattern's length times the key's.
 */
export function compileGlob(pattern: Uint8Array): (key: Uint8Array) => boolean {
  const tokens = tokensOf(pattern)
  return (key) => {
    // In Redis the empty key matches `*`, but not `**`.
    if (key.length === 0) return pattern.length === 0 || (pattern.length === 1 && pattern[0] === STAR)
    let [next, afterStar, retryAt] = [0, -1, 0]
    for (let at = 0; at < key.length; ) {
      const token = tokens[next]
      const byte = key[at] as number
      if (token === undefined && next < tokens.length) {
        afterStar = ++next
        retryAt = at
      } else if (typeof token === 'object' ? token[byte] === 1 : token === byte) {
        next++
        at++
      } else if (afterStar === -1) {
        return false
      } else {
        next = afterStar
        at = ++retryAt
      }
    }
    return next === tokens.length || (next === tokens.length - 1 && tokens[next] === undefined)
  }
}

function tokensOf(pattern: Uint8Array): Token[] {
  const anyByte = new Uint8Array(256).fill(1)
  const tokens: Token[] = []
  for (let at = 0; at < pattern.length; at++) {
    const byte = pattern[at]
    if (byte === STAR) {
      if (tokens.length === 0 || tokens.at(-1) !== undefined) tokens.push(undefined)
    } else if (byte === OPEN) {
      const set = new Uint8Array(256)
      at = readSet(pattern, at + 1, set)
      tokens.push(set)
    } else if (byte === BACKSLASH && at + 1 < pattern.length) tokens.push(pattern[++at])
    else tokens.push(byte === QUESTION ? anyByte : byte)
  }
  return tokens
}

/** Returns where the set closes. The end of the pattern closes it too. */
function readSet(pattern: Uint8Array, from: number, set: Uint8Array): number {
  const negated = pattern[from] === CARET
  const member = negated ? 0 : 1
  set.fill(1 - member)
  let at = negated ? from + 1 : from
  for (; at < pattern.length && pattern[at] !== CLOSE; at++) {
    const byte = pattern[at] as number
    if (byte === BACKSLASH && at + 1 < pattern.length) {
      set[pattern[++at] as number] = member
    } else if (pattern[at + 1] === DASH && at + 2 < pattern.length) {
      at += 2
      const other = pattern[at] as number
      set.fill(member, Math.min(byte, other), Math.max(byte, other) + 1)
    } else set[byte] = member
  }
  return at
}
