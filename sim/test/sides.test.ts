import { expect, test, vi } from 'vitest'
import { scripted } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

/** Two members part on purpose, so a client reaches both. Gives the one that it follows, and then the other. */
async function partBeforeClient(world, sleep) {
  await world.connect(5)
  const [client] = world.clients
  await world.members[0].node.disconnect(world.members[1].name)
  await sleep(3_000)
  const [{ name }] = client.node.members()
  return [client, ...world.members.toSorted((a, b) => Number(b.name === name) - Number(a.name === name))]
}

test('a client keeps to its side of a split while its streams break', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [client] = await partBeforeClient(world, sleep)
    const left = []
    client.node.on('member:leave', ({ name }) => left.push(name))
    for (let count = 0; count < 2_000; count++) {
      world.network.breakOneStream()
      await sleep(5)
    }
    expect(left).toEqual([])
  }))

test.for([
  ['killed', 2_500],
  ['vanished', 5_000],
])('a client changes to the losing side once its own member is gone: %s', ([how, ms]) =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [client, own, other] = await partBeforeClient(world, sleep)
    world.crash(own, how)
    await sleep(ms)
    expect(client.node.members().map(({ name }) => name)).toEqual([other.name])
  }),
)
