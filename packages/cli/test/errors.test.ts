import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import {
  cleanUp,
  covey,
  deadAddress,
  type StartedNode,
  silentServer,
  startNode,
  temporaryFile,
} from './support/processes.ts'

afterAll(cleanUp)

const failure = (code, message) => ({ code, stderr: expect.stringMatching(message) })

describe.concurrent('wrong usage exits with 2 and says what is wrong', () => {
  test.for([
    [['strat'], /Did you mean start/],
    [['--json', 'keygen'], /go after its name/],
    [['start', '--secret', 'in-plain-sight-of-ps'], /unknown option '--secret'/],
    [['start', '--port', 'seven'], /--port.*whole number/],
    [['start', '--partitions', '7'], /partitions.*INVALID_OPTION/],
    [['start', '--secret-file', '/no/such/file'], /--secret-file.*\/no\/such\/file/],
    [['start', '--procedures', '/no/such/file'], /--procedures.*no such file/],
    [['start', '--tls-ca', 'ca.pem'], /--tls-cert and --tls-key/],
    [['get', 'k', '--node', 'nowhere'], /nowhere.*no port/],
    [['get', 'k', '--timeout', 'soon'], /--timeout.*soon/],
    [['set', 'k', '{', '--parse'], /--parse needs JSON/],
    [['incr', 'k', 'many'], /decimal number/],
  ])('%j', async ([args, message]) => {
    const env = { COVEY_PORT: '0', COVEY_NODE: await deadAddress() }
    expect(await covey(args, env)).toMatchObject({ stdout: '', ...failure(2, message) })
  })

  test('COVEY_INSECURE=false does not allow plain traffic off loopback', async () => {
    const result = await covey(['start', '--host', '0.0.0.0', '--port', '0'], { COVEY_INSECURE: 'false' })
    expect(result).toMatchObject(failure(2, /not loopback.*covey keygen/))
  })
})

test('a taken port exits with 4', async () => {
  const { port } = await silentServer()
  expect(await covey(['start', '--port', `${port}`])).toMatchObject(failure(4, /in use.*ADDRESS_IN_USE/))
})

test('an unreachable node exits with 3', async () => {
  expect(await covey(['ping', '--node', await deadAddress()])).toMatchObject(failure(3, /nothing listens/))
  const { address } = await silentServer()
  expect(await covey(['ping', '--node', address, '--timeout', '200'])).toMatchObject(failure(3, /200 ms/))
})

describe('a refusal exits with 3', () => {
  const RIGHT = { COVEY_SECRET: 'the secret of this cluster' }
  const WRONG = { COVEY_SECRET: 'the secret of another one' }
  let a: StartedNode
  const send = (args, env) => covey([...args, '--node', a.address], env)
  const join = (args, env) => covey(['start', '--port', '0', '--join', a.address, ...args], env)

  beforeAll(async () => {
    a = await startNode(['--name', 'a'], RIGHT)
    await send(['set', 'kept', 'yes'], RIGHT)
  })

  test('a wrong secret, or none', async () => {
    expect(await send(['ping'], WRONG)).toMatchObject(failure(3, /same secret.*UNAUTHENTICATED/))
    expect(await send(['ping'], {})).toMatchObject(failure(3, /has a secret.*UNAUTHENTICATED/))
    expect(await join([], WRONG)).toMatchObject(failure(3, /same secret.*UNAUTHENTICATED/))
  })

  test('a wrong cluster name', async () => {
    const mismatch = failure(3, /aviary.*CLUSTER_MISMATCH/)
    expect(await send(['ping', '--cluster', 'aviary'], RIGHT)).toMatchObject(mismatch)
    expect(await join(['--cluster', 'aviary'], RIGHT)).toMatchObject(mismatch)
  })

  test('a duplicate name', async () => {
    expect(await join(['--name', 'a'], RIGHT)).toMatchObject(failure(3, /NAME_TAKEN/))
  })

  test('connect, to a stranger or to nobody', async () => {
    const { address } = await startNode(['--name', 'stranger', '--cluster', 'aviary'], RIGHT)
    expect(await send(['connect', address], RIGHT)).toMatchObject(failure(3, /CLUSTER_MISMATCH/))
    expect(await send(['connect', await deadAddress()], RIGHT)).toMatchObject(failure(3, /UNAVAILABLE/))
  })

  test('and the node has kept serving, alone', async () => {
    expect((await send(['get', 'kept'], RIGHT)).stdout).toBe('yes\n')
    expect(JSON.parse((await send(['members', '--json'], RIGHT)).stdout)).toHaveLength(1)
  })
})

test('a node that answers but cannot serve exits with 4', async () => {
  const node = await startNode(['--min-members', '2', '--timeout', '300ms'])
  expect(await node.run('set', 'k', 'v')).toMatchObject(failure(4, /UNAVAILABLE/))
})

test('leave does not report success for a node that dies on its way out', async () => {
  const dieOnClose = `export function doom() { this.close = () => process.kill(process.pid, 'SIGKILL') }`
  const node = await startNode(['--name', 'a', '--procedures', temporaryFile('doom.mjs', dieOnClose)])
  await node.run('call', 'a', 'doom')
  expect(await node.run('leave')).toMatchObject(failure(4, /OUTCOME_UNKNOWN/))
})

test.for(['leave', 'SIGTERM'])(
  'a handoff that runs out of time after %s says what was left',
  async (cause) => {
    const a = await startNode(['--name', 'a', '--handoff-timeout', '300ms'])
    const b = await startNode(['--name', 'b', '--join', a.address])
    await a.run('set', 'k', 'v')
    b.child.kill('SIGSTOP')
    const unfinished = failure(4, /1 entry was not handed off \(0 with no copy.*TIMEOUT/)
    if (cause === 'leave') expect(await a.run('leave')).toMatchObject({ ...unfinished, stdout: '' })
    else a.child.kill('SIGTERM')
    expect(await a.ended).toMatchObject(unfinished)
  },
)
