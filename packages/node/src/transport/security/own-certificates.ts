import { createPrivateKey, X509Certificate } from 'node:crypto'
import { CoveyError, messageOf } from '../../base/api/errors.ts'
import type { TlsOptions } from '../../base/api/types.ts'
import type { Certificates } from './mutual-tls.ts'

const FIELDS = ['ca', 'cert', 'key', 'servername']
const CERTIFICATE_START = /(?=-----BEGIN (?:TRUSTED )?CERTIFICATE-----)/

/** Node skips a `ca` that it cannot read, and the mistake would show only as peers that never connect. */
export function checkOwnCertificates(options: TlsOptions): Certificates {
  if (typeof options !== 'object' || options === null) throw invalid('tls must be { ca, cert, key }')
  const unknown = Object.keys(options).find((field) => !FIELDS.includes(field))
  if (unknown !== undefined) throw invalid(`tls.${unknown} is not an option`)
  const { servername } = options
  if (servername !== undefined && (typeof servername !== 'string' || servername === '')) {
    throw invalid('tls.servername must be a host name')
  }

  const ca = pemText('ca', options.ca)
  const cert = pemText('cert', options.cert)
  const key = pemText('key', options.key)
  parse('ca', ca, readCertificates)
  const [leaf] = parse('cert', cert, readCertificates)
  if (!leaf?.checkPrivateKey(parse('key', key, createPrivateKey))) {
    throw invalid('tls.key does not match the first certificate in tls.cert')
  }
  return { ca, cert, key, servername }
}

function pemText(field: string, value: unknown): string {
  const text = value instanceof Uint8Array ? Buffer.from(value).toString() : value
  if (typeof text !== 'string' || !text.includes('-----BEGIN ')) {
    throw invalid(`tls.${field} must be PEM text: the contents of the file, not its path`)
  }
  if (field === 'key' && /^(-----BEGIN |Proc-Type: 4,)ENCRYPTED/m.test(text)) {
    throw invalid('tls.key is encrypted: pass it without a passphrase')
  }
  return text
}

function readCertificates(pem: string): X509Certificate[] {
  const blocks = pem.split(CERTIFICATE_START).filter((block) => CERTIFICATE_START.test(block))
  if (blocks.length === 0) throw new Error('it holds no certificate')
  return blocks.map((block) => new X509Certificate(block))
}

function parse<T>(field: string, pem: string, read: (pem: string) => T): T {
  try {
    return read(pem)
  } catch (error) {
    throw invalid(`tls.${field} cannot be read: ${messageOf(error)}`)
  }
}

function invalid(message: string): CoveyError {
  return new CoveyError('INVALID_OPTION', message)
}
