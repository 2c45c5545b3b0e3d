import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const BUILDS = join(ROOT, 'e2e/dist/releases')
/** The release before this one. */
const PREVIOUS_COMMIT = '89122d41536ec922fec604d89c50e2c0bbc3243f'

/** A built `covey` package. */
export interface Release {
  readonly version: string
  readonly folder: string
}

export function currentRelease(): Release {
  return { version: manifestIn(ROOT).version, folder: ROOT }
}

/** Says why the previous release cannot be built, if it cannot. */
export function previousReleaseObstacle(): string | undefined {
  const { status } = spawnSync('git', ['cat-file', '-e', `${PREVIOUS_COMMIT}^{commit}`], { cwd: ROOT })
  return status === 0 ? undefined : `no git history here holds the previous release, ${PREVIOUS_COMMIT}`
}

/** Builds it from git history, once, with its own scripts and the dependencies that it had locked. */
export function previousRelease(): Release {
  const folder = join(BUILDS, PREVIOUS_COMMIT)
  if (!existsSync(folder)) build(PREVIOUS_COMMIT, folder)
  return { version: manifestIn(folder).version, folder }
}

function build(commit: string, folder: string): void {
  mkdirSync(BUILDS, { recursive: true })
  const scratch = mkdtempSync(join(BUILDS, 'building-'))
  const [source, built] = [join(scratch, 'source'), join(scratch, 'built')]
  const run = (cwd: string, command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
  try {
    for (const path of [source, built]) mkdirSync(path)
    run(ROOT, 'git', 'archive', '--output', join(scratch, 'source.tar'), commit)
    run(source, 'tar', '-xf', '../source.tar')
    const install = [
      'install',
      '--frozen-lockfile',
      '--ignore-scripts',
      '--prefer-offline',
      '--filter',
      'covey',
    ]
    run(source, 'npx', '--yes', manifestIn(source).packageManager, ...install)
    run(source, process.execPath, 'scripts/build.mjs')
    // The sources stay behind, or this repository's tools would find their tests and settings.
    for (const name of ['package.json', 'dist', 'node_modules'])
      renameSync(join(source, name), join(built, name))
    renameSync(built, folder)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function manifestIn(folder: string): { version: string; packageManager: string } {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}
