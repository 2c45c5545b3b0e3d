import { type CoveyNode, createNode } from '@covey/node'
import { openAdmin, openTopics } from '@covey/node/internal'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { cleanUp, commandsFor, launchCovey, startNode } from './support/processes.ts'

let node: CoveyNode
let cli: ReturnType<typeof commandsFor>

beforeAll(async () => {
  node = await createNode({ name: 'a', port: 0 })
  cli = commandsFor(node.address)
})
afterAll(async () => {
  await cleanUp()
  await node.close()
})

const eventually = (read) => expect.poll(read, { timeout: 20_000 })
const subscribersOf = (name) => openTopics(node).census.counts([name])[0]

test('subscribe prints messages with their control characters escaped, until it is interrupted', async () => {
  const { child, output, ended } = launchCovey(['subscribe', 'news\u001b', '--node', node.address])
  await eventually(() => output.stderr).toBe('subscribed to "news\\u001b"\n')
  expect(await cli.run('publish', 'news\u001b', '007\ngap\u009b')).toEqual({
    code: 0,
    stdout: 'OK\n',
    stderr: '',
  })
  await node.topic('other').publish('unheard')
  await node.topic('news\u001b').publish({ n: 1n })
  await eventually(() => output.stdout).toContain('{')
  child.kill('SIGINT')
  expect(await ended).toMatchObject({ code: 0, stdout: '"007\\ngap\\u009b" (on a)\n{"n":"1"} (on a)\n' })
})

test('subscribe and watch say plainly that their node has gone', async () => {
  const doomed = await startNode([])
  const followers = [['subscribe', 'news'], ['watch']].map((args) =>
    launchCovey([...args, '--node', doomed.address]),
  )
  for (const { output } of followers) await eventually(() => output.stderr).toMatch(/^(subscribed|watching)/)
  doomed.child.kill('SIGKILL')
  for (const { ended } of followers) {
    const { code, stderr } = await ended
    expect([code, stderr.split('\n')[1]]).toEqual([
      4,
      'error: the connection to the node was lost (UNAVAILABLE)',
    ])
  }
})

test('publish --parse reaches the library, and subscribe --json ends at its limit', async () => {
  const heard = []
  onTestFinished(await node.topic('jobs').subscribe((value) => heard.push(value)))
  const subscriber = cli.json('subscribe', 'jobs', '--limit', '1')
  await eventually(() => subscribersOf('jobs')).toBe(2)
  expect(await cli.json('publish', 'jobs', '{"id":7}', '--parse')).toBe(null)
  expect(await subscriber).toEqual({ type: 'message', value: { id: 7 }, member: 'a' })
  expect(heard).toEqual([{ id: 7 }])
  expect(await cli.run('publish', '', 'x')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("topic's name"),
  })
})

test('a subscriber that does not read gets the largest message and then a gap, and ends with its connection', async () => {
  const admin = await openAdmin({ address: node.address, timeoutMs: 20_000 })
  await admin.run('subscribe', ['busy'])
  const [topic, largest, heard] = [node.topic('busy'), 'x'.repeat(8 * 2 ** 20), []]
  const stop = await topic.subscribe((value) => heard.push(value.length))
  for (const value of [largest, 'lost', 'lost']) await topic.publish(value)
  await eventually(() => heard).toHaveLength(3)
  stop()
  const events = await admin.nextMessages(0)
  expect(events.map(({ type, value }) => value?.length ?? type)).toEqual([largest.length, 'gap'])
  await topic.publish('again')
  await eventually(() => admin.nextMessages(1_000)).toEqual([
    { type: 'message', value: 'again', member: 'a' },
  ])
  await admin.close()
  await eventually(() => subscribersOf('busy')).toBe(0)
})
