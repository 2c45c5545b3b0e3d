import { CoveyError, type SecurityOptions, type TlsOptions } from '@covey/node'
import type { Command } from 'commander'
import { readSmallText } from '../files/small-text.ts'
import { addSettings, setting } from './setting.ts'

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
  const settings = [
    setting('--secret-file <file>', 'the secret, or one per line; COVEY_SECRET can hold it instead', 'path'),
    setting('--tls-ca <file>', 'instead of a secret: the CA to trust, as PEM', 'path'),
    setting('--tls-cert <file>', 'the certificate to present', 'path'),
    setting('--tls-key <file>', 'its private key', 'path'),
    setting('--tls-servername <name>', "a name that every member's certificate must carry"),
    setting('--insecure', 'allow plain traffic off loopback', 'switch'),
  ]
  for (const one of settings) one.helpGroup('Security:')
  return addSettings(command, settings)
}

export function readSecurity(flags: SecurityFlags): SecurityOptions {
  const { secretFile, insecure } = flags
  const secret =
    secretFile === undefined ? process.env.COVEY_SECRET : readSmallText('--secret-file', secretFile)
  return { secret, tls: readTls(flags), insecure }
}

function readTls({ tlsCa, tlsCert, tlsKey, tlsServername }: SecurityFlags): TlsOptions | undefined {
  if ((tlsCa ?? tlsCert ?? tlsKey ?? tlsServername) === undefined) return undefined
  if (tlsCa === undefined || tlsCert === undefined || tlsKey === undefined) {
    throw new CoveyError('INVALID_OPTION', 'TLS needs all three of --tls-ca, --tls-cert and --tls-key')
  }
  return {
    ca: readSmallText('--tls-ca', tlsCa),
    cert: readSmallText('--tls-cert', tlsCert),
    key: readSmallText('--tls-key', tlsKey),
    servername: tlsServername,
  }
}
