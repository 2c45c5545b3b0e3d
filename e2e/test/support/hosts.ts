import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { Program, SECRET } from '../../src/index.ts'

const BIN = fileURLToPath(new URL('../../../dist/cli.mjs', import.meta.url))

/** Runs a command on a host until the test ends. The host has a name of its own, as a machine would. */
export function runOn(host, command, env = { COVEY_SECRET: SECRET }) {
  const named = ['unshare', '--uts', 'sh', '-c', 'hostname "$0" && exec "$@"', nameOf(host), ...command]
  const program = new Program(named, { host, env: { PATH: process.env.PATH, ...env } })
  onTestFinished(() => program.kill())
  return program
}

const nameOf = (host) => `host${host.ip.split('.')[3]}`
export const covey = (host, args, env) => runOn(host, [process.execPath, BIN, ...args], env)

export async function startOn(host, args, env) {
  const program = covey(host, ['start', ...args], env)
  await program.printed('"msg":"ready"')
  return program
}

export async function membersAt(host, args = [], env = undefined) {
  const members = JSON.parse(await covey(host, ['members', '--json', ...args], env).succeeded())
  return members.map(({ address }) => address).sort()
}
