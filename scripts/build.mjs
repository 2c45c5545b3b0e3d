// Builds dist/, which is all that the `covey` package ships.
//
//   covey.cjs              the library, once: every entry point below shares this copy
//   index.cjs, index.mjs   the public names, for `require` and `import`
//   adapters.cjs           what is behind the subpaths, which `covey` itself never loads
//   adapters-*.cjs         the same for each subpath that imports a peer
//   next-edge.mjs          `covey/next` for Next's edge runtime
//   stores.cjs, .mjs, …    the public names of each subpath
//   cli.mjs, cli-*.mjs     the `covey` command, and the parts that it loads on demand
//   *.d.*ts, types/        declarations
//   NOTICES.txt            the licences of the packages inside covey.cjs
import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { bundleAdapters, bundleCli, bundleLibrary, bundleNextEdge } from './build/bundles.mjs'
import { emitDeclarations } from './build/declarations.mjs'
import { licenceNotices } from './build/notices.mjs'
import { emitSubpaths } from './build/subpaths.mjs'
import { root } from './workspace.mjs'

const PUBLIC_NAMES = 'CoveyError, connect, createCache, createNode, key, sharedNode, skip, withOptions'

const dist = join(root, 'dist')
// Built aside and then swapped in, so that a failed or running build never leaves dist/ half made.
const scratch = join(root, `.build-${process.pid}`)
const next = join(scratch, 'next')
const write = (name, text) => writeFileSync(join(next, name), text)

// A failing compiler ends the process, which would skip a `finally`.
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
mkdirSync(next, { recursive: true })
// Git and the linter have no business in it.
writeFileSync(join(scratch, '.gitignore'), '*\n')

const [library] = await Promise.all([
  bundleLibrary(next),
  bundleCli(next),
  bundleAdapters(next),
  bundleNextEdge(next),
])
write('NOTICES.txt', licenceNotices(library.metafile))
write(
  'index.cjs',
  `'use strict'\nconst { ${PUBLIC_NAMES} } = require('./covey.cjs')\nmodule.exports = { ${PUBLIC_NAMES} }\n`,
)
write('index.mjs', `import covey from './index.cjs'\nexport const { ${PUBLIC_NAMES} } = covey\n`)
emitDeclarations(next)
emitSubpaths(next, join(scratch, 'declarations'))

// One package's tests may be reading dist/ while another's build it again.
if (digestOf(next) !== digestOf(dist)) {
  if (existsSync(dist)) renameSync(dist, join(scratch, 'previous'))
  renameSync(next, dist)
}

function digestOf(folder) {
  const hash = createHash('sha256')
  for (const name of existsSync(folder) ? readdirSync(folder, { recursive: true }).sort() : []) {
    const path = join(folder, name)
    hash.update(name).update(statSync(path).isFile() ? readFileSync(path) : '')
  }
  return hash.digest('hex')
}
