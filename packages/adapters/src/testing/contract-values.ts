/** Which values a store must keep. It may refuse the others, and must not change them. */
export type ValueKinds = 'all' | 'json' | 'numbers'

const NUMBERS = [0, 1, -1, 0.1, Number.MAX_SAFE_INTEGER]

const json = () => [
  ...[null, true, false, '', 'text', '007', 'null', ':a', '{"a":1}', 'é\0😀', '\ud800', 'x'.repeat(200_000)],
  ...[
    [],
    {},
    [1, 'two', [null]],
    { name: 'Ada', home: { city: 'Oslo' } },
    JSON.parse('{"__proto__":{"a":1}}'),
  ],
]

const rich = () => [
  ...[-0, Number.NaN, Number.POSITIVE_INFINITY, 2n ** 70n, new Date(86_400_000)],
  ...[Buffer.from([0, 255, 128]), new Uint8Array([1, 2]), new Map([[1, 'one']]), new Set(['a'])],
  { at: new Date(0), list: [undefined] },
]

class Account {
  balance(): number {
    return 0
  }
}

export function samplesFor(kinds: ValueKinds): { kept: unknown[]; optional: unknown[] } {
  const groups: unknown[][] = [NUMBERS, json(), rich()]
  const count = { numbers: 1, json: 2, all: 3 }[kinds]
  return {
    kept: groups.slice(0, count).flat(),
    optional: [...groups.slice(count).flat(), new Account(), { run: () => 1 }],
  }
}

/** Pairs here are what file systems, encodings and prefixes tend to mix up. */
export const KEYS: readonly string[] = [
  ...['', ' ', 'a', 'A', 'a ', 'a\0', 'a/b', 'a\\b', 'a:b', 'a%3Ab', 'keyv:a', '.', '*', 'line\r\nbreak'],
  ...['__proto__', 'constructor', '\u00e9', 'e\u0301', '😀', '\ud800', '\udfff', '\ufffd'],
  ...[`${'k'.repeat(999)}1`, `${'k'.repeat(999)}2`],
]
