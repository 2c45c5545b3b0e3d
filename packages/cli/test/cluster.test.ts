import { openAdmin } from '@covey/node/internal'
import { afterEach, expect, test } from 'vitest'
import { cleanUp, covey, startNode, temporaryFile } from './support/processes.ts'

afterEach(cleanUp)

const SOON = { timeout: 15_000 }

async function withAdmin({ address }, use) {
  const admin = await openAdmin({ address, timeoutMs: 10_000 })
  return use(admin).finally(admin.close)
}

test('three nodes, connected a to b and b to c, form one cluster', async () => {
  const nodes = await Promise.all(
    ['a', 'b', 'c'].map((name) => startNode(['--name', name, '--zone', `rack ${name}`])),
  )
  const [a, b, c] = nodes
  expect(await a.run('connect', b.address)).toMatchObject({ code: 0 })
  expect(await b.run('connect', c.address)).toMatchObject({ code: 0 })

  const release = (await covey(['--version'])).stdout.trim()
  const everyone = nodes.map(({ name, address }) => ({
    name,
    address,
    status: 'alive',
    zone: `rack ${name}`,
    release,
  }))
  for (const node of nodes) await expect.poll(() => node.json('members'), SOON).toEqual(everyone)
  expect((await a.run('members')).stdout).toMatch(/ZONE\n.* rack a\n.* rack b\n.* rack c\n$/)

  await a.run('set', 'greeting', 'hello')
  expect((await c.run('get', 'greeting')).stdout).toBe('hello\n')
  const { replicas } = await b.json('owners', 'greeting')
  const { results } = await c.json('multicall', 'peek', 'default', 'greeting')
  expect(replicas.map((name) => results[name])).toEqual(['hello', 'hello'])

  expect(await a.run('disconnect', 'c')).toMatchObject({ code: 0 })
  await expect.poll(b.memberNames, SOON).toEqual(['a', 'b'])
  await expect.poll(c.memberNames, SOON).toEqual(['c'])
})

test('leave, SIGTERM and SIGINT each hand off every entry and exit with 0', async () => {
  const a = await startNode(['--name', 'a'])
  const others = ['b', 'c', 'd'].map((name) => startNode(['--name', name, '--join', a.address]))
  const [b, c, d] = await Promise.all(others)
  const keys = Array.from({ length: 200 }, (_, index) => `key ${index}`)
  await withAdmin(a, async (admin) => {
    for (const key of keys) await admin.run('set', ['default', key, 'value', {}])
  })

  expect(await b.run('leave')).toEqual({ code: 0, stdout: 'b has left\n', stderr: '' })
  expect((await b.run('ping')).code).toBe(3)
  c.child.kill('SIGTERM')
  d.child.kill('SIGINT')
  for (const node of [b, c, d]) expect(await node.ended).toMatchObject({ code: 0, stderr: '' })

  await expect.poll(a.memberNames, SOON).toEqual(['a'])
  expect((await a.json('keys')).sort()).toEqual(keys.sort())
})

test('variables set up a node, flags override them, and a secret ignores its last newline', async () => {
  const secret = (await covey(['keygen'])).stdout
  const file = temporaryFile('secret', secret)
  const shared = { COVEY_CLUSTER: 'aviary', COVEY_NAME: 'a' }
  const a = await startNode([], { ...shared, COVEY_SECRET: secret.trim() })
  await startNode(['--name', 'b'], { ...shared, COVEY_SECRET_FILE: file, COVEY_JOIN: a.address })

  const members = await a.json('members', '--secret-file', file, '--cluster', 'aviary')
  expect(members.map(({ name }) => name)).toEqual(['a', 'b'])
  expect(a.output.stdout).not.toContain(secret.trim())
})

test('a node keeps serving when the reader of its log goes away', async () => {
  const a = await startNode(['--name', 'a', '--log-level', 'debug'])
  a.child.stdout.destroy()
  await startNode(['--name', 'b', '--join', a.address])
  expect(await a.memberNames()).toEqual(['a', 'b'])
  a.child.kill('SIGTERM')
  expect(await a.ended).toMatchObject({ code: 0, stderr: '' })
})
