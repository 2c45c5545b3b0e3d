// Installs the workspace's dependencies, unless nothing that decides them has changed since last time.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageFolders, pnpm, root } from './workspace.mjs'

const STAMP = join(root, 'node_modules', '.covey-setup')

const manifests = ['.', 'bench', 'deploy', 'e2e', 'examples', 'packaging', 'sim', ...packageFolders()].map(
  (folder) => join(folder, 'package.json'),
)
const hash = createHash('sha256')
for (const file of ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests]) {
  if (existsSync(join(root, file))) hash.update(readFileSync(join(root, file)))
}
const wanted = hash.digest('hex')

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  // The only script would be our own `prepare`. Progress goes to stderr, as stdout is the next command's.
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts'], { stdio: ['inherit', 2, 2] })
  writeFileSync(STAMP, wanted)
}
