import { once } from 'node:events'
import { connect } from 'node:net'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { MAX_CONNECTIONS } from '../../src/admin/http/server.ts'
import { createPreparedNode } from '../../src/member/create-node.ts'
import { eventually, keysUpTo, nodesPerSuite } from '../support/cluster.ts'
import { readiness, request, WITH_HTTP } from '../support/http.ts'

const nodes = nodesPerSuite()
const portOf = (address) => Number(address.split(':').at(-1))

function gate() {
  let open: () => void
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

/** A socket that has sent `bytes`. `ended` gives all that came back. */
async function dial({ httpAddress }, bytes = '') {
  const socket = connect(portOf(httpAddress), '127.0.0.1').on('error', () => {})
  let received = ''
  socket.on('data', (data) => {
    received += data
  })
  const ended = new Promise((resolve) => socket.once('close', () => resolve(received)))
  await once(socket, 'connect')
  socket.write(bytes)
  return { socket, ended }
}

// Begun first and judged last, so that its five seconds pass while the other tests run.
let dripping: Promise<string>
beforeAll(async () => {
  const { socket, ended } = await dial(
    await nodes.start('patient', WITH_HTTP),
    'GET /healthz HTTP/1.1\r\nX: ',
  )
  const timer = setInterval(() => socket.write('x'), 200)
  dripping = ended.finally(() => clearInterval(timer))
})

describe('/readyz', () => {
  test('is false during start-up, while /healthz is true and peers find the procedures', async () => {
    const seed = await nodes.start('seed')
    const called = new Promise((resolve) =>
      seed.once('member:join', () => resolve(seed.call('new', 'early'))),
    )
    let during: unknown
    const node = await createPreparedNode(
      { name: 'new', port: 0, cluster: nodes.cluster, seeds: [seed.address], ...WITH_HTTP },
      {
        beforeJoining: (node) => node.register('early', () => 'here'),
        async beforeReady(node) {
          during = [await readiness(node), (await request(node, '/healthz')).status]
        },
      },
    )
    const after = await readiness(node)
    expect(await called).toBe('here')
    await node.close()
    expect([during, after]).toEqual([[expect.stringMatching(/^503 not ready: starting/), 200], '200 ready'])
  })

  test('is false on a member that joins or leaves, and stays true on the others', async () => {
    const stayers = await nodes.form('ab', WITH_HTTP)
    const table = stayers[0].table('locked', { transactions: true })
    await table.set('k', 1)
    const c = await nodes.start('c', WITH_HTTP)
    const seen = new Set()
    let moving = true
    const probing = stayers.map(async (node) => {
      while (moving) seen.add(await readiness(node))
    })

    for (const [move, why] of [
      [() => c.connect(stayers[0].address), /^503 not ready: joining/],
      [() => c.close(), /^503 not ready: leaving/],
    ]) {
      expect(await readiness(c)).toBe('200 ready')
      let moved: Promise<void>
      // A handoff does not end while a key that changes owner is locked.
      await table.transaction(keysUpTo(40), async () => {
        moved = move()
        await eventually(() => readiness(c)).toMatch(why)
        expect((await request(c, '/healthz')).status).toBe(200)
      })
      await moved
    }
    moving = false
    await Promise.all(probing)
    expect([...seen]).toEqual(['200 ready'])
    await expect(readiness(c)).rejects.toThrow('ECONNREFUSED')
  })

  test('is false below minMembers', async () => {
    const a = await nodes.start('a', { minMembers: 2, ...WITH_HTTP })
    expect(await readiness(a)).toBe('503 not ready: minMembers is 2, with 1 in sight')
    const b = await nodes.join('b', a)
    expect(await readiness(a)).toBe('200 ready')
    await b.close()
    await eventually(() => readiness(a)).toMatch(/^503 .*minMembers/)
  })

  test('waits for the required warmers of start-up, and not for later ones', async () => {
    const node = await nodes.start('warm', WITH_HTTP)
    const warm = (name, { opened }) =>
      node.table(name, { warmers: [{ name, required: true, load: () => opened.then(() => []) }] })
    const [first, later] = [gate(), gate()]
    const table = warm('first', first)
    expect(await readiness(node)).toMatch(/^503 .*required warmer/)
    first.open()
    await table.ready()
    expect(await readiness(node)).toBe('200 ready')
    warm('later', later)
    expect(await readiness(node)).toBe('200 ready')
    later.open()
  })
})

describe('the port', () => {
  let node: Awaited<ReturnType<typeof nodes.start>>
  beforeAll(async () => {
    node = await nodes.start('port', WITH_HTTP)
  })
  afterAll(() => node.close())

  test('is off unless asked for, and listens on httpHost', async () => {
    expect((await nodes.start('off')).httpAddress).toBeUndefined()
    const v6 = await nodes.start('v6', { httpHost: '::1', ...WITH_HTTP })
    expect(v6.httpAddress).toMatch(/^\[::1]:\d+$/)
    expect((await request(v6, '/')).status).toBe(200)
  })

  test('when taken, is named, and the node frees its other port', async () => {
    let port: number
    const options = { port: 0, httpPort: portOf(node.httpAddress) }
    const beforeJoining = ({ address }) => {
      port = portOf(address)
    }
    await expect(createPreparedNode(options, { beforeJoining })).rejects.toMatchObject({
      code: 'ADDRESS_IN_USE',
      message: expect.stringContaining(`httpPort cannot listen on ${node.httpAddress}`),
    })
    await expect(once(connect(port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED')
  })

  test('is not left open by a node that closes while it starts', async () => {
    let early: typeof node
    const beforeJoining = (starting) => {
      early = starting
      starting.close()
    }
    await createPreparedNode({ port: 0, ...WITH_HTTP }, { beforeJoining })
    await early.closed
    await expect(readiness(early)).rejects.toThrow('ECONNREFUSED')
  })

  test('takes GET and HEAD only', async () => {
    expect(await request(node, '/healthz?x=1', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' })
    expect(await request(node, '/', { method: 'POST' })).toMatchObject({ status: 405 })
    for (const path of ['/nothing', '/__proto__', '//']) expect((await request(node, path)).status).toBe(404)
  })

  test("over loopback, shows nothing but health under a stranger's name", async () => {
    const statuses = (host) =>
      Promise.all(
        ['/', '/metrics', '/readyz'].map(
          async (path) => (await request(node, path, { headers: { host } })).status,
        ),
      )
    for (const host of ['rebound.test:80', '127.0.0.1.rebound.test', 'notlocalhost'])
      expect(await statuses(host)).toEqual([403, 403, 200])
    for (const host of ['LOCALHOST:1', 'covey.localhost', '[::1]:1', '[::1]', '127.0.0.2'])
      expect(await statuses(host)).toEqual([200, 200, 200])
  })

  test('refuses large headers, other protocols and pipelining', async () => {
    const answerTo = async (bytes) => (await dial(node, bytes)).ended
    expect(await answerTo(`GET / HTTP/1.1\r\nX: ${'x'.repeat(17_000)}`)).toMatch(/^HTTP\/1.1 431/)
    expect(await answerTo('\x16\x03\x01 not HTTP')).toMatch(/^HTTP\/1.1 400/)
    expect(await answerTo('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(50))).toBe('')
  })

  test('makes room for a probe by dropping the quietest connection, and close ends the rest', async () => {
    const idlers = []
    for (let count = 0; count < MAX_CONNECTIONS; count++) idlers.push(await dial(node))
    expect(await readiness(node)).toBe('200 ready')
    await idlers[0].ended
    expect(idlers.filter(({ socket }) => socket.closed)).toHaveLength(1)
    await node.close()
    await Promise.all(idlers.map(({ ended }) => ended))
  })

  test('drops a request that never ends', async () => {
    expect(await dripping).toBe('')
  })
})
