import { METHODS } from 'node:http'

const SPACE = /[ \t\r\n\v\f]*/y
/** Plain characters, then perhaps a quoted part, which must end the word. */
const WORD = /([^ \t\r\n"']*)(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\'|\\(?!'))*)')?(?=[ \t\r\n\v\f]|$)/sy
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', a: '\x07' }

const HTTP = new RegExp(`^((${METHODS.join('|')}|PRI) \\S+ HTTP/\\d|POST\\s|Host:)`, 'i')

/** A web page can make a browser send a body of its choice to any port, and that body could hold commands. */
export function isHttp(line: string): boolean {
  return HTTP.test(line)
}

/** Splits a line as Redis does. Each character is one byte. Nothing if the quotes are unbalanced. */
export function splitInline(line: string): Buffer[] | undefined {
  const [space, word] = [new RegExp(SPACE), new RegExp(WORD)]
  const words: Buffer[] = []
  for (space.test(line); space.lastIndex < line.length; space.test(line)) {
    word.lastIndex = space.lastIndex
    const match = word.exec(line)
    if (!match) return undefined
    const [, plain, double = '', single = ''] = match
    const text = plain + double.replace(/\\(x[\da-fA-F]{2}|.)/gs, unescaped) + single.replaceAll("\\'", "'")
    words.push(Buffer.from(text, 'latin1'))
    space.lastIndex = word.lastIndex
  }
  return words
}

function unescaped(_escape: string, code: string): string {
  return code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code)
}
