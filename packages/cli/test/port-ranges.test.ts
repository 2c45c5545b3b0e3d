import { afterAll, expect, test } from 'vitest'
import { freeRange } from '../../node/test/support/port-range.ts'
import { cleanUp, commandsFor, startNode, temporaryFile } from './support/processes.ts'

afterAll(cleanUp)

test('--port, --join, --node and a config file take ranges', async () => {
  const { ports, range } = await freeRange(3)
  const anyWorker = commandsFor(`127.0.0.1:${range}`)
  expect(await anyWorker.run('ping')).toMatchObject({ code: 3, stderr: expect.stringContaining(range) })
  const config = temporaryFile('covey.yaml', `name: web\nport: ${range}\n`)
  await startNode(['--name', 'web', '--port', range])
  await startNode(['--config', config], { COVEY_PORT: undefined })
  await startNode(['--name', 'other', '--join', `127.0.0.1:${range}`])
  const names = (await anyWorker.json('members')).map(({ name }) => name)
  expect(names).toEqual(['other', `web:${ports[0]}`, `web:${ports[1]}`])
})
