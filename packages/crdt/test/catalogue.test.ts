import { describe, expect, it } from 'vitest'
import * as Y from 'yjs'
import { Catalogue } from '../src/index.ts'

function defined(definition, stamp) {
  const catalogue = new Catalogue()
  catalogue.define('t', definition, stamp)
  return catalogue
}

/** The same content, as Yjs would hold it had `clientID` written it. */
function writtenBy(clientID, catalogue) {
  const [source, doc] = [new Y.Doc(), new Y.Doc()]
  Y.applyUpdate(source, catalogue.encode())
  doc.clientID = clientID
  for (const [name, options] of source.getMap('tables')) doc.getMap('tables').set(name, options)
  return new Catalogue(Y.encodeStateAsUpdate(doc))
}

describe('Catalogue', () => {
  it('survives encoding, with names in order', () => {
    const catalogue = new Catalogue()
    for (const name of ['b', '__proto__', 'a']) catalogue.define(name, { ttl: null, name }, 1)
    const copy = new Catalogue(catalogue.encode())
    expect(copy.names()).toEqual(['__proto__', 'a', 'b'])
    expect(copy.definition('__proto__')).toEqual({ ttl: null, name: '__proto__' })
    expect(copy.definition('c')).toBeUndefined()
  })

  it('keeps the options that a definition leaves out', () => {
    const catalogue = defined({ ttl: 5, replicas: 2 }, 1)
    catalogue.define('t', { replicas: 3 }, 2)
    expect(catalogue.definition('t')).toEqual({ ttl: 5, replicas: 3 })
  })

  it.each([
    [1, 99],
    [99, 1],
  ])('lets the version decide, with client ids %i and %i', (oldId, newId) => {
    const sides = () => [
      writtenBy(oldId, defined({ ttl: 'old', ack: 'one' }, 10)),
      writtenBy(newId, defined({ ttl: 'new' }, 20)),
    ]
    for (const [ours, theirs] of [sides(), sides().reverse()]) {
      ours.absorb(theirs, 't')
      expect(new Catalogue(ours.encode()).definition('t')).toEqual({ ttl: 'new', ack: 'one' })
    }
  })

  it('gives a later definition a higher version, even from a clock that is behind', () => {
    const before = defined({ ttl: 'first' }, 100)
    const after = new Catalogue(before.encode())
    after.define('t', { ttl: 'second' }, 1)
    before.absorb(after, 't')
    expect(before.definition('t')).toEqual({ ttl: 'second' })
  })

  it.each([1, 3])('does not grow as %i tables are defined again and again', (tables) => {
    let encoded = new Uint8Array(0)
    for (let round = 0; round < 600; round++) {
      const catalogue = new Catalogue(encoded)
      catalogue.define(`t${round % tables}`, { ttl: round }, round)
      encoded = catalogue.encode()
    }
    expect(encoded.length).toBeLessThan(100 * tables)
  })
})
