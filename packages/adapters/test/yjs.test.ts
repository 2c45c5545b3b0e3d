import { randomUUID } from 'node:crypto'
import { connect, createNode } from '@covey/node'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import * as Y from 'yjs'
import { bindDocument } from '../src/yjs.ts'

const opened = []
afterAll(() => Promise.all(opened.splice(0).map((node) => node.close())))

async function form(names) {
  const [cluster, members] = [randomUUID(), []]
  for (const name of names)
    members.push(await createNode({ port: 0, name, cluster, seeds: members.map(({ address }) => address) }))
  const client = await connect({ cluster, seeds: [members[0].address] })
  opened.push(client, ...members)
  return [...members, client]
}

async function bind(node, name, doc = new Y.Doc()) {
  const binding = await bindDocument(Y, doc, node, name)
  onTestFinished(() => binding.close().catch(() => undefined))
  const text = doc.getText('text')
  return { doc, binding, text, read: () => text.toString() }
}

const logOf = (node, name) => node.bag('covey-yjs').partition(name)
const largeOf = (node, name) => node.table('covey-yjs-large').partition(name)
const storedOf = (node, name) => logOf(node, name).get('updates')

async function storedBytes(node, name) {
  let bytes = (await logOf(node, name).inspect('updates'))?.bytes ?? 0
  for await (const update of largeOf(node, name).values()) bytes += update.length
  return bytes
}

const letters = ({ read }) => [...read()].sort().join('')
const soon = (read) => expect.poll(read, { timeout: 40_000 })

let [a, b, client] = []
beforeAll(async () => {
  ;[a, b, client] = await form('ab')
})

test('edits reach every bound document, with the binding as their origin', async () => {
  const all = await Promise.all([a, b, client].map((node) => bind(node, 'live')))
  const other = await bind(a, 'another')
  const origins = new Set()
  all[0].doc.on('update', (_, origin) => origins.add(origin))
  for (const [index, { text }] of all.entries()) text.insert(0, 'abc'[index])
  await soon(() => all.map(letters)).toEqual(['abc', 'abc', 'abc'])
  expect(new Set(all.map(({ read }) => read())).size).toBe(1)
  expect(origins).toEqual(new Set([null, all[0].binding]))
  expect(other.read()).toBe('')
})

test('a later binder has the state at once, even if all others have closed, and adds its own', async () => {
  const first = await bind(client, 'late')
  first.text.insert(0, 'abxc')
  first.text.delete(2, 1)
  await first.binding.close()
  first.text.insert(0, 'not bound')
  const doc = new Y.Doc()
  doc.getText('text').insert(0, 'd')
  expect(letters(await bind(b, 'late', doc))).toBe('abcd')
  expect(letters(await bind(a, 'late'))).toBe('abcd')
})

test('binding again stores nothing more, and destroying the document stores its last edits', async () => {
  const { doc, text, binding } = await bind(a, 'again')
  text.insert(0, 'abc')
  text.delete(0, 1)
  await binding.close()
  const before = await storedOf(a, 'again')
  await bind(a, 'again', doc)
  expect(await storedOf(a, 'again')).toEqual(before)
  text.delete(0, 1)
  doc.destroy()
  await soon((await bind(b, 'again')).read).toBe('c')
})

test('100,000 edits take space in proportion to the document', { timeout: 180_000 }, async () => {
  const writers = [await bind(a, 'long'), await bind(client, 'long')]
  const sizes = []
  for (let round = 0; round < 500; round++) {
    for (const [index, { doc }] of writers.entries())
      for (let edit = 0; edit < 100; edit++)
        doc.getMap('lines').set(`${index}`, `line ${round}.${edit}`.padEnd(20))
    if (round % 10 === 0) sizes.push(await storedBytes(a, 'long'))
    await new Promise(setImmediate)
  }
  for (const { text, binding } of writers) {
    text.insert(0, 'z')
    await binding.close()
  }
  // The lines that were written have two million characters.
  expect(Math.max(...sizes)).toBeLessThan(400_000)
  const late = await bind(b, 'long')
  expect([late.read(), late.doc.getMap('lines').get('1').trim()]).toEqual(['zz', 'line 499.99'])
  expect(await storedBytes(a, 'long')).toBeLessThan(100_000)
})

test('a burst that is too long to keep apart arrives whole', async () => {
  const [writer, reader] = [await bind(a, 'burst'), await bind(b, 'burst')]
  for (let edit = 0; edit < 10_000; edit++) writer.text.insert(edit, 'x')
  await soon(() => reader.text.length).toBe(10_000)
})

test('a document that only grows is compacted too, so its updates never fill their key', async () => {
  const [writer, reader] = [await bind(a, 'growing'), await bind(b, 'growing')]
  const [written, read] = [writer, reader].map(({ doc }) => doc.getArray('blocks'))
  for (let count = 1; count <= 60; count++) {
    written.push([new Uint8Array(15_000)])
    await soon(() => read.length).toBe(count)
  }
  expect((await storedOf(a, 'growing')).length).toBeLessThan(40)
})

test('a document may outgrow a key of a bag, and is refused when it outgrows a value', async () => {
  const [writer, reader] = [await bind(a, 'large'), await bind(b, 'large')]
  const files = writer.doc.getMap('files')
  for (const round of [1, 2, 3]) {
    files.set('one', new Uint8Array(5_000_000).fill(round))
    await soon(() => reader.doc.getMap('files').get('one')?.[0]).toBe(round)
  }
  await soon(() => storedBytes(a, 'large')).toBeLessThan(6_000_000)
  await reader.binding.close()
  const late = await bind(client, 'large')
  expect(late.doc.getMap('files').get('one').at(-1)).toBe(3)
  files.set('two', new Uint8Array(17_000_000))
  await expect(writer.binding.close()).rejects.toThrow('a document may take at most 16 MiB')
})

test('a document that outgrows a value in steps can still be bound, with a warning', async () => {
  const [node] = await form('a')
  const warnings = new Set()
  node.on('warning', ({ message }) => warnings.add(message))
  const { doc, binding } = await bind(node, 'big')
  for (const count of [1, 2]) {
    doc.getArray('files').push([new Uint8Array(9_000_000)])
    await soon(() => largeOf(node, 'big').size()).toBe(count)
  }
  await binding.close()
  expect((await bind(node, 'big')).doc.getArray('files').length).toBe(2)
  expect([...warnings]).toEqual([
    'the document big could not be compacted: a document may take at most 16 MiB',
  ])
})

/** An editor's two updates, of which the second needs the first. */
function twoUpdates(edit) {
  const [editor, updates] = [new Y.Doc(), []]
  editor.on('update', (update) => updates.push(update))
  editor.getText('text').insert(0, 'one')
  edit(editor.getText('text'))
  return updates
}

describe.for([
  ['insert', (text) => text.insert(3, ' two'), 'one two'],
  ['delete', (text) => text.delete(2, 1), 'on'],
])("another provider's %s that Yjs keeps pending", ([kind, edit, expected]) => {
  test('is stored once the cluster has brought what it lacked', async () => {
    const name = `freed ${kind}`
    const [first, second] = twoUpdates(edit)
    const [one, two] = [await bind(a, name), await bind(b, name)]
    Y.applyUpdate(two.doc, second, 'socket')
    const closed = new Promise((resolve) => two.doc.once('update', () => resolve(two.binding.close())))
    Y.applyUpdate(one.doc, first, 'socket')
    await closed
    expect((await bind(a, name)).read()).toBe(expected)
    await soon(one.read).toBe(expected)
  })

  test('is stored by a close that comes before what it lacks', async () => {
    const name = `pending ${kind}`
    const [first, second] = twoUpdates(edit)
    const early = await bind(b, name)
    Y.applyUpdate(early.doc, second, 'socket')
    await early.binding.close()
    const late = await bind(a, name)
    Y.applyUpdate(late.doc, first, 'socket')
    expect(late.read()).toBe(expected)
  })
})

test('an update that was stored and never published is found', async () => {
  const reader = await bind(client, 'unheard')
  const doc = new Y.Doc()
  doc.getText('text').insert(0, 'a')
  await logOf(a, 'unheard').add('updates', { id: 'of a dead process', update: Y.encodeStateAsUpdate(doc) })
  await soon(reader.read).toBe('a')
})

test('a bound document gives the cluster its state again after the cluster has lost it', async () => {
  const { text } = await bind(b, 'lost')
  text.insert(0, 'a')
  await soon(() => storedOf(a, 'lost')).toHaveLength(1)
  await logOf(a, 'lost').clear()
  await soon(() => storedOf(a, 'lost')).toHaveLength(1)
  expect((await bind(a, 'lost')).read()).toBe('a')
})

test('edits from both sides of a split survive, also those of a process that has closed since', async () => {
  const [one, two, three, outsider] = await form('abc')
  const [left, right] = [await bind(one, 'split'), await bind(three, 'split')]
  const watcher = await bind(outsider, 'split')
  left.text.insert(0, 'ax')
  await soon(right.read).toBe('ax')
  await one.disconnect('c')
  await soon(() => three.members()).toHaveLength(1)
  left.text.insert(0, 'b')
  right.text.insert(0, 'c')
  right.text.delete(2, 1)
  // Each side stores a large update, and one then compacts its log.
  for (const { doc } of [left, right]) doc.getMap('files').set(`${doc.clientID}`, 'x'.repeat(50_000))
  await soon(() => largeOf(three, 'split').size()).toBe(1)
  right.doc.getMap('files').delete(`${right.doc.clientID}`)
  const [brief, unbound] = [await bind(three, 'split'), await bind(three, 'only there')]
  for (const { text, binding } of [brief, unbound]) {
    text.insert(0, 'd')
    await binding.close()
  }
  await right.binding.close()
  await one.connect(three.address)
  await soon(() => [left, watcher].map(letters)).toEqual(['abcd', 'abcd'])
  const late = await bind(two, 'split')
  expect([letters(late), late.doc.getMap('files').size]).toEqual(['abcd', 1])
  expect((await bind(two, 'only there')).read()).toBe('d')
})

test('an observer that throws raises a warning, and close rejects if edits cannot be stored', async () => {
  const [node] = await form('a')
  const warnings = []
  node.on('warning', ({ message }) => warnings.push(message))
  const [writer, reader] = [await bind(node, 'd'), await bind(node, 'd')]
  reader.text.observe(() => {
    throw new Error('no')
  })
  writer.text.insert(0, 'a')
  await soon(() => warnings).toEqual(['an observer of the document d failed: no'])
  await node.close()
  writer.text.insert(0, 'b')
  await expect(writer.binding.close()).rejects.toMatchObject({ code: 'CLOSED' })
  await reader.binding.close()
})

test('bad arguments are named', async () => {
  const doc = new Y.Doc()
  await expect(bindDocument(doc, a, 'name')).rejects.toThrow(/Y.*'yjs'/)
  await expect(bindDocument(Y, {}, a, 'name')).rejects.toThrow(/a Y.Doc of the same copy/)
  await expect(bindDocument(Y, doc, a.table('t'), 'name')).rejects.toThrow(/a node or a client/)
  await expect(bindDocument(Y, doc, a, '')).rejects.toThrow(/a document's name/)
})
