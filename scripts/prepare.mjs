// An install from a git URL gets here with the root's dependencies in place, which is all that the build
// needs. `npm pack` in a fresh clone gets here with nothing.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.mjs'

if (!existsSync(join(root, 'node_modules', 'esbuild'))) await import('./setup.mjs')
await import('./build.mjs')
