import { FEATURES, openKeyspace } from '@covey/node/simulation'
import { expect, test, vi } from 'vitest'
import { keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 240_000 })

const RENAME = { replaces: true, removesSource: true }

test('beside a member without the feature, commands across keys name it, and SETRANGE works', () =>
  scripted({ size: 1 }, async (world) => {
    const [{ node }] = world.members
    await node.table('t').set('a', 'text')
    world.features = FEATURES.filter((feature) => feature !== 'multi-key')
    await world.start(1)
    await settle(world)
    const keyspace = openKeyspace(node, 't')
    const refusal = { code: 'UNSUPPORTED', message: expect.stringContaining(world.members[1].name) }
    expect(await keyspace.copy('a', 'b', RENAME).catch((error) => error)).toMatchObject(refusal)
    expect(await keyspace.addAll(new Map([['b', 1]])).catch((error) => error)).toMatchObject(refusal)
    await keyspace.setRange('a', 0, Buffer.from('n'))
    expect(await node.table('t').getMany(['a', 'b'])).toEqual(['next', undefined])
  }))

test('keys that are renamed to and fro while members join and leave keep their values', () =>
  scripted({ size: 2 }, async (world) => {
    const [{ node }, leaving] = world.members
    const keys = keysUpTo(12)
    await node.table('t').setMany(pairsOf(keys, 1))
    const keyspace = openKeyspace(node, 't')
    let changing = true
    const renaming = keys.map(async (key) => {
      const results = new Set()
      while (changing) {
        results.add(await keyspace.copy(key, `${key}'`, RENAME))
        results.add(await keyspace.copy(`${key}'`, key, { ...RENAME, replaces: false }))
      }
      return [...results]
    })
    await world.start(2)
    await leaving.node.close()
    changing = false
    expect(await Promise.all(renaming)).toEqual(keys.map(() => ['copied']))
    expect(await node.table('t').getMany(keys)).toEqual(keys.map(() => 1))
    expect(await node.table('t').size()).toBe(keys.length)
  }))
