import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { addProduct } from '../shop/client.js'

const MAIN = fileURLToPath(new URL('../shop/main.js', import.meta.url))

test('the shop answers while two processes are frozen, keeps names as text, and stops on Ctrl-C', {
  timeout: 120_000,
}, async (t) => {
  // In a process group of its own, as in a terminal, and never against the developer's database.
  const shop = spawn(process.execPath, [MAIN, '--serve'], {
    detached: true,
    env: { ...process.env, DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  t.after(() => shop.kill())
  const exited = once(shop, 'exit')

  const urls = []
  let output = ''
  for await (const line of createInterface(shop.stdout)) {
    output += `${line}\n`
    urls.push(...(line.match(/http:\S+/) ?? []))
    if (line.includes('Ctrl-C')) break
  }
  assert.equal(urls.length, 3)
  assert.match(output, /web-1 answered all 90 requests, and [1-9]\d* reads went past the cache/)

  await addProduct({ url: urls[0] }, { name: '<b>Free</b> & easy', listPrice: '5', price: '0' })
  for (const url of urls) {
    const page = await (await fetch(url)).text()
    assert.ok(page.includes('&#60;b&#62;Free&#60;/b&#62; &#38; easy'))
  }

  process.kill(-shop.pid, 'SIGINT')
  assert.deepEqual(await exited, [130, null])
  assert.throws(() => process.kill(-shop.pid, 0), { code: 'ESRCH' })
})
