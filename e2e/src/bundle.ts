import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, type Plugin } from 'esbuild'

const bundles = new Map<string, Promise<string>>()

/** Workspace packages are TypeScript, and must be compiled in. Installed ones load as they are. */
const installedStayOut: Plugin = {
  name: 'installed-stay-out',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || path.startsWith('@covey/') ? undefined : { external: true },
    )
  },
}

/**
 * Compiles `src/child/NAME.ts` of a package into its `dist/`, once. A loader in each child would slow every
 * start, and add a thread and memory to what the benchmarks measure.
 */
export function bundle(entry: URL): Promise<string> {
  const source = fileURLToPath(entry)
  const outfile = join(source, '../../../dist', `${basename(source, '.ts')}.mjs`)
  const built =
    bundles.get(source) ??
    build({
      entryPoints: [source],
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      target: 'node20',
      plugins: [installedStayOut],
    }).then(() => outfile)
  bundles.set(source, built)
  return built
}
