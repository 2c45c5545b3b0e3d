import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { compile } from './declarations.mjs'

/** The public names of `covey/NAME`, whose source is packages/adapters/src/NAME.ts. */
export const SUBPATHS = {
  express: 'rateLimitStore, sessionStore',
  keyv: 'KeyvCovey',
  stores:
    'counterStore, defineCache, diskStore, frozenStore, keyvStore, layered, memoryStore, redisStore, refreshAhead, sharded, ttlMs',
  testing:
    'createTestCluster, sandboxHeaders, sandboxNodeTest, sandboxServer, sandboxVitest, storeContract, withSandbox',
}

export function emitSubpaths(dist, scratch) {
  compile('tsconfig.adapters.json', scratch)
  const write = (name, text) => writeFileSync(join(dist, name), text)
  for (const [name, names] of Object.entries(SUBPATHS)) {
    write(
      `${name}.cjs`,
      `'use strict'\nconst { ${names} } = require('./adapters.cjs')\nmodule.exports = { ${names} }\n`,
    )
    write(`${name}.mjs`, `import covey from './${name}.cjs'\nexport const { ${names} } = covey\n`)
    write(`${name}.d.cts`, `export * from './types/adapters/${name}.js'\n`)
    write(`${name}.d.mts`, `export * from './${name}.cjs'\n`)
    copyDeclarations(name, scratch, dist)
  }
}

/** Copies a module's declarations and those that they import, which leaves out the internal ones. */
function copyDeclarations(module, from, dist) {
  const target = posix.join('types/adapters', `${module}.d.ts`)
  const source = readFileSync(join(from, `${module}.d.ts`), 'utf8')
  const text = source.replaceAll(/(?<=from |import\()['"]([^'"]+)['"]/g, (_, specifier) => {
    if (specifier === '@covey/node') return `'${posix.relative(posix.dirname(target), 'index.cjs')}'`
    // Users may have neither the optional peers nor @types/node.
    if (!specifier.startsWith('.')) throw new Error(`the public types in ${module}.ts need ${specifier}`)
    const imported = specifier.replace(/\.ts$/, '')
    copyDeclarations(posix.join(posix.dirname(module), imported), from, dist)
    return `'${imported}.js'`
  })
  mkdirSync(dirname(join(dist, target)), { recursive: true })
  writeFileSync(join(dist, target), text)
}
