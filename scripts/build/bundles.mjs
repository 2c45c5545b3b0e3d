import { chmodSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'esbuild'
import { manifestOf, packageFolders, root } from '../workspace.mjs'
import { bundleOf, PEERS, SUBPATHS } from './subpaths.mjs'

const { dependencies, version } = manifestOf('.')

/** The modules whose exports covey.cjs has. The other bundles import them from there. */
const SHARED_MODULES = ['@covey/node', '@covey/node/internal', '@covey/ring']

const COMMON = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  logLevel: 'warning',
}

export function bundleLibrary(dist) {
  return build({
    ...COMMON,
    stdin: {
      contents: SHARED_MODULES.map((name) => `export * from '${name}'`).join('\n'),
      resolveDir: root,
    },
    format: 'cjs',
    outfile: join(dist, 'covey.cjs'),
    alias: workspaceAliases(),
    plugins: [privateYjs, optionalGrpcInternals],
    // lib0 looks at both as it loads. Node warns about the first, and opens stdout for the second.
    define: { localStorage: 'undefined', 'process.stdout.isTTY': 'false' },
    metafile: true,
  })
}

export function bundleAdapters(dist) {
  const subpaths = Object.keys(SUBPATHS)
  const bundle = (file) => {
    // By subpath, since two of them may export the same name.
    const contents = subpaths
      .filter((name) => bundleOf(name) === file)
      .map((name) => `export * as '${name}' from './packages/adapters/src/${name}.ts'`)
    return build({
      ...COMMON,
      external: [...COMMON.external, ...Object.values(PEERS)],
      stdin: { contents: contents.join('\n'), resolveDir: root },
      format: 'cjs',
      outfile: join(dist, file),
      plugins: [sharedLibrary],
    })
  }
  return Promise.all([...new Set(subpaths.map(bundleOf))].map(bundle))
}

/** The root's `exports` give this to Next's edge runtime, in place of `covey/next`. */
export function bundleNextEdge(dist) {
  return build({
    ...COMMON,
    entryPoints: ['packages/adapters/src/next/edge.ts'],
    platform: 'neutral',
    format: 'esm',
    outfile: join(dist, 'next-edge.mjs'),
  })
}

export async function bundleCli(dist) {
  await build({
    ...COMMON,
    entryPoints: { cli: 'packages/cli/src/main.ts' },
    format: 'esm',
    // In one file, the packages behind an `import()` would load at every start.
    splitting: true,
    outdir: dist,
    chunkNames: 'cli-[name]-[hash]',
    outExtension: { '.js': '.mjs' },
    banner: { js: '#!/usr/bin/env node' },
    alias: workspaceAliases(),
    plugins: [sharedLibrary],
    define: { COVEY_VERSION: JSON.stringify(version) },
  })
  chmodSync(join(dist, 'cli.mjs'), 0o755)
}

/** Plain npm links no workspace packages, so their `exports` are followed by hand. */
function workspaceAliases() {
  const aliases = {}
  for (const folder of packageFolders()) {
    const { name, exports = {} } = manifestOf(folder)
    for (const [subpath, file] of Object.entries(typeof exports === 'string' ? { '.': exports } : exports)) {
      aliases[name + subpath.slice(1)] = join(root, folder, file)
    }
  }
  return aliases
}

/** With one copy, a procedures file that imports `covey` sees the same classes as its node. */
const sharedLibrary = {
  name: 'shared-library',
  setup(bundler) {
    bundler.onResolve({ filter: /^@covey\// }, ({ path }) =>
      SHARED_MODULES.includes(path) ? { path: './covey.cjs', external: true } : undefined,
    )
  },
}

/**
 * Loads a private module of grpc-js with a `require` inside `try`. An `import()` would fail under Jest, and a
 * bare `require` would fail the build of an app that bundles Covey with a grpc-js that lacks the module.
 */
const optionalGrpcInternals = {
  name: 'optional-grpc-internals',
  setup(bundler) {
    const namespace = 'optional'
    bundler.onResolve({ filter: /^@grpc\/grpc-js\// }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path, namespace } : undefined,
    )
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `try { module.exports = require(${JSON.stringify(path)}) } catch (error) { throw error }`,
    }))
  },
}

const IMPORTED_FLAG = /^const glo = [\s\S]*?'__ \$YJS\$ __'[\s\S]*?^glo\[importIdentifier\] = true;?$/m

/**
 * Yjs sets a global flag, and warns when it finds it set, since objects of two copies must not meet. Ours
 * never leave the bundle, so the warning would only mislead a host app that has a Yjs of its own.
 */
const privateYjs = {
  name: 'private-yjs',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]yjs[\\/]dist[\\/]yjs\.[cm]js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8')
      if (!IMPORTED_FLAG.test(source)) throw new Error(`${path} no longer sets its global flag as expected`)
      return { contents: source.replace(IMPORTED_FLAG, '') }
    })
  },
}
