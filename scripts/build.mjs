// Builds dist/, which is all that the `covey` package ships.
//
//   covey.cjs              the library, once: the three entry points below share this copy
//   index.cjs, index.mjs   the public names, for `require` and `import`
//   cli.mjs                the `covey` command
//   index.d.*, types/      declarations
//   NOTICES.txt            the licences of the packages inside covey.cjs
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundleCli, bundleLibrary } from './build/bundles.mjs'
import { emitDeclarations } from './build/declarations.mjs'
import { licenceNotices } from './build/notices.mjs'
import { root } from './workspace.mjs'

const PUBLIC_NAMES = 'CoveyError, createCache, createNode, key, skip, withOptions'

const dist = join(root, 'dist')
const write = (name, text) => writeFileSync(join(dist, name), text)

rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)

const [library] = await Promise.all([bundleLibrary(dist), bundleCli(dist)])
write('NOTICES.txt', licenceNotices(library.metafile))
write(
  'index.cjs',
  `'use strict'\nconst { ${PUBLIC_NAMES} } = require('./covey.cjs')\nmodule.exports = { ${PUBLIC_NAMES} }\n`,
)
write('index.mjs', `import covey from './index.cjs'\nexport const { ${PUBLIC_NAMES} } = covey\n`)
emitDeclarations(dist)
