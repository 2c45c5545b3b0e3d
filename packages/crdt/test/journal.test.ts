import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as Y from 'yjs'
import { Journal } from '../src/index.ts'

const WRITERS = [0, 1, 2]
const batch = (...bytes) => Uint8Array.from(bytes)
const writer = fc.constantFrom(...WRITERS)

describe('Journal', () => {
  it('yields each batch once and in order, whatever is reordered, repeated, lost or trimmed', () => {
    const kind = fc.constantFrom('append', 'append', 'deliver', 'deliver', 'deliver', 'resume', 'trim')
    const steps = fc.array(fc.tuple(kind, writer, writer, fc.nat()), { maxLength: 80, size: 'max' })
    const converges = (steps) => {
      const journals = WRITERS.map((self) => new Journal(self))
      const updates = WRITERS.map(() => [])
      const yielded = WRITERS.map(() => WRITERS.map(() => []))
      const deliver = (from, to, update) => {
        if (from !== to && update) yielded[to][from].push(...journals[to].receive(from, update))
      }
      const resume = (from, to) => deliver(from, to, journals[from].missingFrom(journals[to].stateVector()))

      for (const [kind, from, to, pick] of steps) {
        if (kind === 'append') updates[from].push(journals[from].append(batch(from, updates[from].length)))
        else if (kind === 'deliver') deliver(from, to, updates[from][pick % updates[from].length])
        else if (kind === 'resume') resume(from, to)
        else journals[to].trim(from, Math.min(...journals.map((journal) => journal.count(from))))
      }
      for (const from of WRITERS) {
        for (const to of WRITERS.filter((other) => other !== from)) {
          resume(from, to)
          expect(yielded[to][from]).toEqual(updates[from].map((_, number) => batch(from, number)))
          expect(journals[to].count(from)).toBe(updates[from].length)
        }
      }
    }
    fc.assert(fc.property(steps, converges), { seed: 1, numRuns: 300 })
  }, 30_000)

  it("holds a batch back behind a gap, and no other writer's", () => {
    const [a, b, reader] = WRITERS.map((self) => new Journal(self))
    const [first, second] = [a.append(batch(1)), a.append(batch(2))]
    expect(reader.receive(0, second)).toEqual([])
    expect(reader.receive(1, b.append(batch(3)))).toEqual([batch(3)])
    expect(reader.receive(0, first)).toEqual([batch(1)])
    expect(reader.receive(0, a.missingFrom(reader.stateVector()))).toEqual([batch(2)])
  })

  it("does not pass on another writer's batch that waits behind a gap", () => {
    const [a, b, reader] = WRITERS.map((self) => new Journal(self))
    const [first, second] = [a.append(batch(1)), a.append(batch(2))]
    reader.receive(0, first)
    b.receive(0, second)
    reader.receive(1, b.missingFrom(reader.stateVector()))
    expect(reader.receive(0, second)).toEqual([batch(2)])
  })

  it('resumes with only what the state vector lacks', () => {
    const [a, reader] = WRITERS.map((self) => new Journal(self))
    reader.receive(0, a.append(new Uint8Array(10_000)))
    a.append(batch(7))
    const update = a.missingFrom(reader.stateVector())
    expect(update.length).toBeLessThan(50)
    expect(reader.receive(0, update)).toEqual([batch(7)])
  })

  it('refuses a peer that is behind the trimmed part', () => {
    const [a, reader] = WRITERS.map((self) => new Journal(self))
    const updates = [1, 2, 3].map((byte) => a.append(batch(byte)))
    a.trim(0, 2)
    reader.receive(0, updates[0])
    expect(() => a.missingFrom(reader.stateVector())).toThrow('no longer reaches')
    reader.receive(0, updates[1])
    expect(reader.receive(0, a.missingFrom(reader.stateVector()))).toEqual([batch(3)])
  })

  it('stays small when trimmed, however many batches pass', () => {
    const [a, reader] = WRITERS.map((self) => new Journal(self))
    for (let count = 1; count <= 5000; count++) {
      reader.receive(0, a.append(new Uint8Array(100)))
      if (count % 10 === 0) for (const journal of [a, reader]) journal.trim(0, count - 2)
    }
    for (const journal of [a, reader])
      expect([journal.count(0), journal.untrimmed(0).length]).toEqual([5000, 2])
  })

  it.each([0, 7, 300])('writes the very bytes that a Yjs document would, as writer %i', (self) => {
    const [journal, doc, copy] = [new Journal(self), new Y.Doc(), new Y.Doc()]
    doc.clientID = self
    const updates = []
    doc.on('update', (update) => updates.push(update))
    for (let count = 0; count < 200; count++) {
      const bytes = new Uint8Array(count ** 2).fill(count)
      doc.getArray(String(self)).push([bytes])
      expect(Buffer.compare(journal.append(bytes), updates[count])).toBe(0)
    }
    Y.applyUpdate(copy, journal.missingFrom(Y.encodeStateVector(copy)))
    expect(Buffer.compare(Y.encodeStateAsUpdate(copy), Y.encodeStateAsUpdate(doc))).toBe(0)
    expect(journal.stateVector()).toEqual(Y.encodeStateVector(doc))
  })
})
