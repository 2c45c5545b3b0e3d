import { join } from 'node:path'
import { createNode } from 'covey'
import { onExit } from '../support/run.js'

/** Three nodes in this process, to keep the example short. They talk over sockets, as they would apart. */
export async function startCluster(folder) {
  const nodes = []
  for (const name of ['a', 'b', 'c']) {
    const starting = createNode({
      name,
      port: 0,
      seeds: nodes.map(({ address }) => address),
      // Each node needs a folder of its own.
      dataDir: folder && join(folder, name),
    })
    // Also closes a node that is still starting at Ctrl-C.
    onExit(() => starting.then((node) => node.close(), ignore))
    const node = await starting
    node.on('warning', (warning) => console.error(`${name}: ${warning.message}`))
    nodes.push(node)
  }
  await Promise.all(nodes.map((node) => node.settled()))
  return nodes
}

// A failed start has been reported by the time of the cleanup.
function ignore() {}
