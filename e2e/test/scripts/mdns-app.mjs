// An app with two nodes that use mDNS. It prints what they saw, and must then end by itself.
import { createNode } from '../../../dist/index.mjs'

async function main() {
  const warnings = new Set()
  const logger = { debug() {}, info() {}, warn: (_, message) => warnings.add(message), error() {} }
  const start = (name) => createNode({ name, port: 0, mdns: true, logger, ...JSON.parse(process.argv[2]) })
  // Closing one must not disturb the next, as it does with the shared state of mdns-js.
  const [first, a] = await Promise.all([start('first'), start('a')])
  await first.close()
  const b = await start('b')
  console.log(JSON.stringify({ members: b.members().map(({ name }) => name), warnings: [...warnings] }))
  await Promise.all([a.close(), b.close()])
}

main()
