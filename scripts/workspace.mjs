// What the scripts share. It imports no package, since it runs before any is installed.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
}

/** The folders under `packages/`, relative to the root. */
export function packageFolders() {
  return readdirSync(join(root, 'packages'))
    .map((name) => join('packages', name))
    .filter((folder) => existsSync(join(root, folder, 'package.json')))
}

/** Runs a command at the root, and exits with it if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

/** How to start the pinned pnpm through npx, which also puts it on the PATH of whatever it starts. */
export function pnpmCommand(args) {
  // On Windows, npx is a batch file, which only a shell can start.
  const shell = process.platform === 'win32'
  return ['npx', ['--yes', manifestOf('.').packageManager, ...args], { cwd: root, shell }]
}

export function pnpm(args, options) {
  const [command, allArgs, defaults] = pnpmCommand(args)
  run(command, allArgs, { ...defaults, ...options })
}
