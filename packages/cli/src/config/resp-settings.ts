import { CoveyError, type NodeOptions } from '@covey/node'
import type { RespOptions } from '@covey/resp'
import { readSmallText } from '../files/small-text.ts'
import { type Setting, setting } from '../flags/setting.ts'

export interface RespFlags {
  respPort?: number
  respHost?: string
  respPasswordFile?: string
  respTlsCert?: string
  respTlsKey?: string
  respStrictOrder?: boolean
}

/** No flag takes the password itself, since other users of a machine can read a process's arguments. */
export function respSettings(): Setting[] {
  return [
    setting('--resp-port <port>', 'serve the table "default" to Redis clients', 'whole'),
    setting('--resp-host <host>', 'where to serve them; by default, --host'),
    setting(
      '--resp-password-file <file>',
      'needed off loopback, unless COVEY_RESP_PASSWORD holds it',
      'path',
    ),
    setting('--resp-tls-cert <file>', 'serve them over TLS, with this certificate, as PEM', 'path'),
    setting('--resp-tls-key <file>', 'its private key', 'path'),
    setting('--resp-strict-order', "never overlap a connection's commands, even on different keys", 'switch'),
  ].map((one) => one.helpGroup('Redis protocol:'))
}

/** Nothing without a port: the other settings may come from an environment that several nodes share. */
export function respOptionsOf(flags: RespFlags, node: NodeOptions): RespOptions | undefined {
  const { respPort: port, respHost, respPasswordFile: file, respStrictOrder: strictOrder } = flags
  if (port === undefined) return undefined
  const given =
    file === undefined ? process.env.COVEY_RESP_PASSWORD : readSmallText('--resp-password-file', file)
  const password = given?.replace(/[\r\n]+$/, '')
  // Every client holds the password, and may send it in the clear.
  if (password && [node.secret ?? []].flat().some((secret) => holdsLine(secret, password)))
    throw new CoveyError('INVALID_OPTION', "the Redis protocol's password must not be the cluster's secret")
  return { host: respHost ?? node.host ?? '127.0.0.1', port, password, tls: readTls(flags), strictOrder }
}

function holdsLine(text: string, line: string): boolean {
  return text.split('\n').some((one) => one.trim() === line.trim())
}

function readTls({ respTlsCert, respTlsKey }: RespFlags): RespOptions['tls'] {
  if ((respTlsCert ?? respTlsKey) === undefined) return undefined
  if (respTlsCert === undefined || respTlsKey === undefined)
    throw new CoveyError('INVALID_OPTION', 'TLS needs both --resp-tls-cert and --resp-tls-key')
  return {
    cert: readSmallText('--resp-tls-cert', respTlsCert),
    key: readSmallText('--resp-tls-key', respTlsKey),
  }
}
