import { setTimeout as sleep } from 'node:timers/promises'
import { openAdmin } from '@covey/node/internal'
import { afterAll, expect, test } from 'vitest'
import { generateSecret } from '../src/secret.ts'
import { cleanUp, startNode, temporaryFile } from './support/processes.ts'

afterAll(cleanUp)

test('three rolling restarts change the secret under load, with no failure, loss or leak', async () => {
  const [old, next] = [generateSecret(), generateSecret()]
  const members = new Map()
  const logs = []
  const written = []

  async function start(name, secret) {
    const seeds = [...members.values()].map(({ address }) => address).join()
    const flags = ['--name', name, '--join', seeds, '--log-level', 'debug']
    const node = await startNode([...flags, '--secret-file', temporaryFile('secret', secret)])
    logs.push(node.output)
    members.set(name, {
      ...node,
      admin: await openAdmin({ address: node.address, secret, timeoutMs: 20_000 }),
    })
  }

  async function restart(name, secret) {
    const { admin, child, ended } = members.get(name)
    members.delete(name)
    const [{ admin: staying }] = members.values()
    let restarting = true
    async function load() {
      for (; restarting; await sleep(20)) {
        const key = `hidden-${written.length}`
        await staying.run('set', ['t', key, key, {}])
        written.push(key)
        expect(await staying.run('get', ['t', key])).toBe(key)
      }
    }
    async function replace() {
      await admin.close()
      child.kill('SIGTERM')
      expect(await ended).toMatchObject({ code: 0, stderr: '' })
      await start(name, secret)
      restarting = false
    }
    await Promise.all([load(), replace()])
  }

  for (const name of 'ab') await start(name, `${old}\n`)
  for (const secret of [`${old}\n${next}\n`, `${next}\r\n${old}\r\n`, next])
    for (const name of 'ab') await restart(name, secret)

  const { admin, address } = members.get('a')
  expect(written.length).toBeGreaterThan(20)
  for (const key of written) expect(await admin.run('get', ['t', key])).toBe(key)
  expect(await admin.run('members', [])).toMatchObject(Array(2).fill({ status: 'alive' }))
  await expect(openAdmin({ address, secret: old, timeoutMs: 20_000 })).rejects.toMatchObject({
    code: 'UNAUTHENTICATED',
  })
  await Promise.all([...members.values()].map((member) => member.admin.close()))

  const lines = logs.flatMap(({ stdout }) => stdout.split('\n').slice(0, -1))
  const shape = {
    level: expect.any(String),
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    msg: expect.any(String),
  }
  for (const line of lines) expect(JSON.parse(line)).toMatchObject(shape)
  expect(lines.join()).toContain('member left')
  expect(lines.join()).not.toMatch(new RegExp(`${old}|${next}|hidden-|member lost`))
}, 180_000)
