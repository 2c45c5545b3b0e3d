import { randomUUID } from 'node:crypto'
import { createNode } from '@covey/node'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { cleanUp, launchCovey } from './support/processes.ts'

let browser: Awaited<ReturnType<typeof chromium.launch>>
const nodes = []
const eventually = (read) => expect.poll(read, { timeout: 20_000 })

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    // No name resolves, so the browser's own services reach nobody.
    args: [
      '--disable-background-networking',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  })
})

afterAll(() => Promise.all([browser?.close(), cleanUp(), ...nodes.map((node) => node.close())]))

async function visit(url) {
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } })
  const requested = new Set()
  const problems = []
  page.on('request', (request) => requested.add(request.url()))
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => problems.push(message.text()))
  await page.goto(url)
  const rows = (id) =>
    page.$$eval(`#${id} tbody tr`, (all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)))
  return { page, requested, problems, rows, text: (selector) => page.innerText(selector) }
}

test('the page is live, keeps names as text, and shows no key or value', async ({ onTestFinished }) => {
  const member = '</title><script>document.title="x"</script>'
  const name = `"><img src=x onerror=alert(1)>&amp;'`
  const cluster = `<i>${randomUUID()}`
  const a = await createNode({ name: member, cluster, port: 0, httpPort: 0 })
  // It has no port of its own, and still counts.
  const b = await createNode({ name: 'b', cluster, port: 0, seeds: [a.address] })
  nodes.push(a, b)
  const url = `http://${a.httpAddress}/`
  const { page, requested, problems, rows, text } = await visit(url)
  expect(await text('#tables')).toBe('No table has been opened yet.')

  const table = b.table(name)
  await table.set('hidden-key', 'hidden-value')
  await b.bag('turned\u202e').add('hidden-key', 'hidden-value')
  // Both reads fall in one turn, so every sample has three hits for each miss.
  const reading = setInterval(
    () => table.getMany(['hidden-key', 'hidden-key', 'hidden-key', 'absent']).catch(() => {}),
    20,
  )
  onTestFinished(() => clearInterval(reading))
  await eventually(async () => (await rows('tables')).map((row) => [row[0], row[1], row[5]])).toEqual([
    [name, '2', '75.0%'],
    ['turned\\u202e bag', '2', '–'],
  ])
  const members = await rows('members')
  expect(members.map(([title, status]) => [title, status])).toEqual([
    [`${member}${a.address}`, 'alive'],
    [`b${b.address}`, 'alive'],
  ])
  expect(members.map((row) => row[2])).toEqual(a.members().map(({ release }) => release))
  expect(members.map((row) => row.at(-1))).toEqual(a.members().map(({ zone }) => zone))
  expect(Number(members[0][3]) + Number(members[1][3])).toBe(1024)
  expect(await page.getAttribute('#hit-ratio .line', 'd')).toMatch(/1000.0,25.0h0$/)

  await a.disconnect('b')
  await a.connect(b.address)
  await eventually(() => text('#recent')).toMatch(/A split healed.*b went out of sight/s)

  expect(await page.title()).toBe(`${cluster} · ${member} · Covey`)
  expect(await page.locator('script, img, i').count()).toBe(1)
  expect(await page.content()).not.toContain('hidden-')
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
  expect({ problems, requested: [...requested] }).toEqual({ problems: [], requested: [url] })
  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(
    'Content Security Policy',
  )
})

test('demo --keep leaves a busy cluster and its page up, until Ctrl-C ends it all', async () => {
  const { child, output, ended } = launchCovey(['demo', '--keep'])
  const address = () => /Status page: (\S+)\n/.exec(output.stdout)?.[1]
  await expect.poll(address, { timeout: 90_000 }).toBeDefined()
  const { page, problems, rows, text } = await visit(address())
  await eventually(async () =>
    (await rows('tables')).filter((row) => row[3] !== '0').map(([name]) => name),
  ).toEqual(['products', 'sessions'])
  expect(await page.locator('#ring .partitions').count()).toBe(3)
  expect(await text('#recent')).toContain('a went out of sight')
  expect([problems, await page.isVisible('#stale')]).toEqual([[], false])

  child.kill('SIGINT')
  // The nodes share the demo's stderr, which closes only once all of them have ended.
  expect(await ended).toMatchObject({ code: 130, stderr: '' })
  await eventually(() => page.isVisible('#stale')).toBe(true)
}, 120_000)
