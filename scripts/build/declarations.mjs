import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { manifestOf, root, run } from '../workspace.mjs'

// The factories are declared here because the compiler would follow their source into every internal module.
// The references spare users a `lib` setting for BigInt, async iterators and `await using`.
const INDEX = `/// <reference lib="es2020" />
/// <reference lib="esnext.disposable" />
import type { Cache, CacheOptions, ClientOptions, CoveyClient, CoveyNode, NodeOptions, UntypedForm, WithCodec } from './types/api/types.js'

export { CoveyError, type ErrorCode } from './types/api/errors.js'
export * from './types/api/types.js'
export { skip, withOptions } from './types/api/results.js'
export { key } from './types/codec/key.js'

/** Starts a member. Resolves once it listens and, if a seed answers, has joined and holds its share. */
export declare function createNode(options?: NodeOptions): Promise<CoveyNode>
/** The one node of this process for a cluster name, however often modules are reloaded or bundled. */
export declare function sharedNode(options?: NodeOptions): Promise<CoveyNode>
/** Starts a client, which holds no data. Resolves once a seed has told it who the members are. */
export declare function connect(options: ClientOptions): Promise<CoveyClient>
/** A table in this process alone, with no sockets. */
export declare function createCache<Value, Stored = UntypedForm>(
  options: WithCodec<CacheOptions<Value>, Value, Stored>,
): Cache<Value, Stored>
/** A table in this process alone, with no sockets. */
export declare function createCache<Value = unknown>(options?: CacheOptions<Value>): Cache<Value>
`

export function compile(project, outDir) {
  const typescript = join('node_modules', 'typescript')
  const tsc = join(root, typescript, manifestOf(typescript).bin.tsc)
  run(process.execPath, [tsc, '--project', join('scripts/build', project), '--outDir', outDir])
}

export function emitDeclarations(dist) {
  const types = join(dist, 'types')
  compile('tsconfig.json', types)

  const names = readdirSync(types, { recursive: true }).filter((name) => name.endsWith('.d.ts'))
  const texts = names.map((name) =>
    readFileSync(join(types, name), 'utf8').replaceAll(/(from '\.[^']*)\.ts'/g, "$1.js'"),
  )
  for (const [index, name] of names.entries()) {
    // The compiler also declares modules that only the code of a public one imports.
    const imported = [INDEX, ...texts].some((text) => text.includes(`/${basename(name, '.d.ts')}.js'`))
    if (imported) writeFileSync(join(types, name), texts[index])
    else rmSync(join(types, name))
  }
  // An ES module can import CommonJS declarations, and not the other way round.
  writeFileSync(join(types, 'package.json'), '{ "type": "commonjs" }\n')
  writeFileSync(join(dist, 'index.d.cts'), INDEX)
  writeFileSync(join(dist, 'index.d.mts'), "export * from './index.cjs'\n")
}
