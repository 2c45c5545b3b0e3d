import { readFileSync } from 'node:fs'
import { CoveyError, type SecurityOptions, type TlsOptions } from '@covey/node'
import { messageOf } from '@covey/node/internal'
import { type Command, Option } from 'commander'
import { setting, switchVariable } from './values.ts'

export interface SecurityFlags {
  secretFile?: string
  tlsCa?: string
  tlsCert?: string
  tlsKey?: string
  tlsServername?: string
  insecure?: boolean
}

/** No flag takes the secret itself, since other users of a machine can read a process's arguments. */
export function addSecurityFlags(command: Command): Command {
  const options = [
    setting('--secret-file <file>', "the cluster's secret, which COVEY_SECRET can hold instead"),
    setting('--tls-ca <file>', 'instead of a secret: the CA to trust, as PEM'),
    setting('--tls-cert <file>', 'the certificate to present'),
    setting('--tls-key <file>', 'its private key'),
    setting('--tls-servername <name>', "a name that every member's certificate must carry"),
    // Commander would take any value of the variable as true, even `false`.
    new Option('--insecure', 'allow plain traffic off loopback (env: COVEY_INSECURE)'),
  ]
  for (const option of options) command.addOption(option.helpGroup('Security:'))
  return command
}

export function readSecurity(flags: SecurityFlags): SecurityOptions {
  const secret =
    flags.secretFile === undefined ? process.env.COVEY_SECRET : read('secret-file', flags.secretFile)
  return {
    secret: secret?.replace(/[\r\n]+$/, ''),
    tls: readTls(flags),
    insecure: flags.insecure ?? switchVariable('COVEY_INSECURE'),
  }
}

function readTls({ tlsCa, tlsCert, tlsKey, tlsServername }: SecurityFlags): TlsOptions | undefined {
  if ((tlsCa ?? tlsCert ?? tlsKey ?? tlsServername) === undefined) return undefined
  if (tlsCa === undefined || tlsCert === undefined || tlsKey === undefined) {
    throw new CoveyError('INVALID_OPTION', 'TLS needs all three of --tls-ca, --tls-cert and --tls-key')
  }
  return {
    ca: read('tls-ca', tlsCa),
    cert: read('tls-cert', tlsCert),
    key: read('tls-key', tlsKey),
    servername: tlsServername,
  }
}

function read(flag: string, file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch (error) {
    throw new CoveyError('INVALID_OPTION', `cannot read --${flag}: ${messageOf(error)}`)
  }
}
