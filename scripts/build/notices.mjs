import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { manifestOf, root } from '../workspace.mjs'

const BUNDLED = ['yjs', 'lib0']

/** Also refuses a package that was bundled only because the root's `dependencies` lack it. */
export function licenceNotices(metafile) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  )
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = manifestOf(folder)
    if (!BUNDLED.includes(name)) throw new Error(`add ${name} to the dependencies in the root package.json`)
    return `${name} ${version}\n\n${readFileSync(join(root, folder, 'LICENSE'), 'utf8').trim()}\n`
  })
  return ['covey.cjs contains these packages.\n', ...notices].join(`\n${'-'.repeat(80)}\n`)
}
