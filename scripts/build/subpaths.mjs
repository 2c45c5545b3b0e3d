import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { compile } from './declarations.mjs'

/** The public names of `covey/NAME`, whose source is packages/adapters/src/NAME.ts. */
export const SUBPATHS = {
  express: 'rateLimitStore, sessionStore',
  fastify: 'rateLimitStore, sessionStore',
  keyv: 'KeyvCovey',
  next: 'createCacheHandler, createUseCacheHandler',
  otel: 'instrument',
  'rate-limiter': 'RateLimiterCovey',
  'socket.io': 'createAdapter',
  stores:
    'counterStore, defineCache, diskStore, frozenStore, keyvStore, layered, memoryStore, redisStore, refreshAhead, sharded, ttlMs',
  testing:
    'createTestCluster, sandboxHeaders, sandboxNodeTest, sandboxServer, sandboxVitest, storeContract, testClock, withSandbox',
  yjs: 'bindDocument',
}

/** The subpaths that import a peer, and its name. Each has a bundle of its own, so that the others load without it. */
export const PEERS = {
  otel: '@opentelemetry/api',
  'rate-limiter': 'rate-limiter-flexible',
  'socket.io': 'socket.io-adapter',
}

export function bundleOf(subpath) {
  return subpath in PEERS ? `adapters-${subpath}.cjs` : 'adapters.cjs'
}

export function emitSubpaths(dist, scratch) {
  compile('tsconfig.adapters.json', scratch)
  const write = (name, text) => writeFileSync(join(dist, name), text)
  for (const [name, names] of Object.entries(SUBPATHS)) {
    write(
      `${name}.cjs`,
      `'use strict'\nconst { ${names} } = require('./${bundleOf(name)}')['${name}']\nmodule.exports = { ${names} }\n`,
    )
    write(`${name}.mjs`, `import covey from './${name}.cjs'\nexport const { ${names} } = covey\n`)
    write(`${name}.d.cts`, `export * from './types/adapters/${name}.js'\n`)
    write(`${name}.d.mts`, `export * from './${name}.cjs'\n`)
    copyDeclarations(name, scratch, dist, PEERS[name])
  }
}

/** Copies a module's declarations and those that they import, which leaves out the internal ones. */
function copyDeclarations(module, from, dist, peer) {
  const target = posix.join('types/adapters', `${module}.d.ts`)
  const source = readFileSync(join(from, `${module}.d.ts`), 'utf8')
  const text = source.replaceAll(/(?<=from |import\()['"]([^'"]+)['"]/g, (_, specifier) => {
    if (specifier === '@covey/node') return `'${posix.relative(posix.dirname(target), 'index.cjs')}'`
    if (specifier === peer) return `'${peer}'`
    // Users may have neither the other peers nor @types/node.
    if (!specifier.startsWith('.')) throw new Error(`the public types in ${module}.ts need ${specifier}`)
    const imported = specifier.replace(/\.ts$/, '')
    copyDeclarations(posix.join(posix.dirname(module), imported), from, dist, peer)
    return `'${imported}.js'`
  })
  mkdirSync(dirname(join(dist, target)), { recursive: true })
  writeFileSync(join(dist, target), text)
}
