import { deepStrictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { toLine } from '../src/files/entry.ts'
import { readImport } from '../src/files/import.ts'
import { ENTRIES } from './fixtures/export-v1.ts'
import { cleanUp, temporaryFile } from './support/processes.ts'

afterAll(cleanUp)

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const SKU = { key: 'sku' }

async function read(name, content, options = {}) {
  return (await readImport(temporaryFile(name, content), options)).flatMap((page) => page.entries())
}

async function pairs(name, content, options = {}) {
  return (await read(name, content, options)).map(({ key, value }) => [key, value])
}

describe('an export', () => {
  const sample = fixture('export-v1.jsonl')

  test('is written and read as the version 1 sample', async () => {
    expect(ENTRIES.map(toLine).join('')).toBe(sample)
    deepStrictEqual(await read('a.jsonl', sample), ENTRIES)
  })

  test('is read under any name, respaced, as an array, or cut to a line', async () => {
    const lines = sample.trim().split('\n')
    deepStrictEqual(await read('a.json', sample.replaceAll('{"covey":', '{ "covey": ')), ENTRIES)
    deepStrictEqual(await read('a', `[${lines}]`), ENTRIES)
    deepStrictEqual(await read('a', lines[1]), [ENTRIES[1]])
  })

  test('keeps the deepest value and an invalid date', async () => {
    const deep = Array.from({ length: 100 }).reduce((inner) => new Map([[1, inner]]), 1n)
    for (const value of [deep, new Date(Number.NaN)]) {
      expect(await pairs('a.json', toLine({ key: 'k', value }))).toEqual([['k', value]])
    }
  })
})

test.for(['2030-01-31T12:00:00.000Z', '2030-01-31 13:30+0130'])('%s is an expiry', async (expiresAt) => {
  const [entry] = await read('a.jsonl', JSON.stringify({ key: 'a', value: 1, expiresAt }))
  expect(entry.expiresAt).toBe(Date.UTC(2030, 0, 31, 12))
})

describe('CSV', () => {
  const clean = fixture('products.csv')
  const products = [
    ['007', { sku: '007', name: 'Café crème', price: '3.50' }],
    ['A2', { sku: 'A2', name: 'Tea, green', price: '2' }],
    ['b3', { sku: 'b3', name: 'The "big" one', price: '' }],
  ]
  const delimited = (delimiter) => clean.replace(/,(?! )/g, delimiter)

  test.for(
    Object.entries({
      clean,
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16LE': utf16(`\ufeff${clean}`),
      'UTF-16BE': utf16(`\ufeff${clean}`).swap16(),
      'UTF-16 with no mark': utf16(clean),
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      semicolons: delimited(';'),
      tabs: delimited('\t'),
      'spaces after commas': delimited(', '),
      'sep=': `sep=;\n${delimited(';')}`,
      'empty rows': `\n${clean.replaceAll('\n', '\n,,\n\n')}`,
      'an empty column': clean.replaceAll('\n', ',\n'),
      'a title': `"Products" by SKU, March\nSKU,,\n\n${clean}`,
      'upper case': clean.replace('sku,name,price', 'SKU,Name,PRICE'),
    }),
  )('with %s', async ([, content]) => {
    expect(await pairs('Products.CSV', content, SKU)).toEqual(products)
  })

  test('in a code page that is named', async () => {
    const content = Buffer.from('sku,price\né,\x803', 'latin1')
    expect(await pairs('a', content, { ...SKU, encoding: 'windows-1252' })).toEqual([
      ['é', { sku: 'é', price: '€3' }],
    ])
  })

  test('keeps quoted space and lines, and the case of a header that matches', async () => {
    const [{ value }] = await read('a.csv', 'sku,fullName,__proto__\r\n1," a\r\n\r\nb ",c', SKU)
    expect(Object.entries(value)).toEqual(
      Object.entries({ sku: '1', fullName: ' a\n\nb ', ['__proto__']: 'c' }),
    )
  })

  test.for([(text) => text, utf16])('that spans many reads', async (encode) => {
    const rows = Array.from({ length: 2_000 }, (_, index) => ({ sku: `${index}`, name: '🐦ਊĀ'.repeat(9) }))
    const text = `sku,name\r\n${rows.map(({ sku, name }) => `${sku},${name}\r\n`).join('')}`
    expect((await read('a.csv', encode(text), SKU)).map(({ value }) => value)).toEqual(rows)
    await expect(read('a.csv', encode(`${text}ragged`), SKU)).rejects.toThrow('line 2002:')
  })
})

test.for([
  [
    'a.json',
    '{"a":1,\n"__proto__":{"$date":"x"}}',
    {},
    [
      ['a', 1],
      ['__proto__', { $date: 'x' }],
    ],
  ],
  ['a.json', '[{"key":7,"value":{"$date":"x"}},]', {}, [['7', { $date: 'x' }]]],
  ['a.JSON', '[{"SKU":9007199254740993}]', SKU, [['9007199254740993', { SKU: 9007199254740993n }]]],
  [
    'a.txt',
    '\ufeff{"sku":"a"}\r\n\r\n{"sku":"b"}',
    SKU,
    [
      ['a', { sku: 'a' }],
      ['b', { sku: 'b' }],
    ],
  ],
  [
    'a.json',
    '{"key":"a","value":1}',
    { format: 'json' },
    [
      ['key', 'a'],
      ['value', 1],
    ],
  ],
  ['a.jsonl', '{"key":"a","value":1}', {}, [['a', 1]]],
  ['a.jsonl', '', {}, []],
])('%s with %j', async ([name, content, options, expected]) => {
  expect(await pairs(name, content, options)).toEqual(expected)
})

test.for([
  ['csv', Buffer.from('sku,name\n1,a\n2,caf\xe9\n', 'latin1'), /line 3: it is not valid UTF-8.*--encoding/],
  ['csv', utf16('\ufeffsku\n\ud800\n'), /line 2: it is not valid UTF-16LE/],
  ['csv', 'sku,name\n1,"a\nb"\n\n1,c', /line 5: the key "1" is also on line 2/],
  ['csv', 'Title\nsku,name\n,a', /line 3: the key "sku" is empty/],
  ['csv', 'sku,name\n1,a,b', /line 2: the row has 3 cells, and the header has 2/],
  ['csv', 'sku,name\n1', /line 2: the row has 1 cell/],
  ['csv', 'sku,,name\n1,2,3', /line 2: column 2 has a value/],
  ['csv', 'id,name\n1,a', /line 1: no header has the column "sku"/],
  ['csv', 'sku,a,a', /line 1: .* "a" twice/],
  ['csv', 'SKU,Sku', /line 1: "SKU" and "Sku" could each be the key/],
  ['csv', 'sku,a;sku', /line 1: .*--delimiter/],
  ['csv', 'id,a,b\n1,sku,c', /line 1: this looks like a row/],
  ['csv', 'sku,name\n1,"a\n2,b', /line 2: a quote is never closed/],
  ['csv', 'sku,name\n1,a\0\n', /line 2: it holds a NUL/],
  ['csv', 'sku,name,price\n1,a,2\nTotal,,2\n,,', /line 3: this looks like a row of totals/],
  ['csv', '\n', /it is empty/],
  ['jsonl', '{"key":"a","value":1,"expiresAt":"2030-02-31T00:00Z"}', /line 1: "expiresAt" must be/],
  ['csv', 'PK\x03\x04', /a workbook/],
  ['json', '{\n"a":1,\n"a":2}', /line 3: "a" is also on line 2/],
  ['json', '[\n{"key":"a","value":1},\n{"id":1}]', /line 3: the entry has no "key".*--key/],
  ['json', '[\n{"key":"a"', /line 2: it is not valid JSON/],
  ['json', '{"key":"a","value":1}', /could be one entry/],
  ['json', '['.repeat(100_000), /nested too deeply/],
  ['jsonl', '{"key":"a","value":1}\n\n{"covey":1,"key":"b"', /line 3: it is not valid JSON/],
  ['jsonl', '{"covey":2,"key":"a","value":1}', /line 1: it has export version 2/],
  [
    'jsonl',
    '{"covey":1,"key":"a","value":{"$buffer":"?"}}',
    /line 1: cannot read "\?" as the type "\$buffer"/,
  ],
  ['jsonl', '{"key":"a","value":1,"expiresAt":"01/02/2030"}', /line 1: "expiresAt" must be/],
  ['jsonl', '{"key":"a","value":1,"tags":[1.5]}', /line 1: .*tags/],
  ['jsonl', `{"key":"${'k'.repeat(5_000)}","value":1}`, /line 1: the key has 5000 bytes/],
])('a %s file is refused with line and cause (%#)', async ([extension, content, cause]) => {
  await expect(read(`a.${extension}`, content, extension === 'csv' ? SKU : {})).rejects.toMatchObject({
    code: 'INVALID_FILE',
    message: expect.stringMatching(cause),
  })
})
