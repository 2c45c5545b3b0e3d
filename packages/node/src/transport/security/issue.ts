import { createHash, createPublicKey, type KeyObject, randomBytes, sign, X509Certificate } from 'node:crypto'
import * as der from './der.ts'

const COMMON_NAME = der.objectId('550403') // 2.5.4.3
const KEY_USAGE = der.objectId('551d0f') // 2.5.29.15
const BASIC_CONSTRAINTS = der.objectId('551d13') // 2.5.29.19
const ECDSA_WITH_SHA256 = der.sequence(der.objectId('2a8648ce3d040302')) // 1.2.840.10045.4.3.2
const VERSION_3 = der.explicit(0, der.integer(Uint8Array.of(2)))
const DIGITAL_SIGNATURE = der.bitString(Uint8Array.of(0x80), 7)
const KEY_CERT_SIGN = der.bitString(Uint8Array.of(0x04), 2)
/** From 1960, so that no clock is wrong enough to fall outside. The end is RFC 5280's way to say "never". */
const ALWAYS = der.sequence(der.utcTime('600101000000Z'), der.generalizedTime('99991231235959Z'))

/** A self-signed CA certificate, as PEM. */
export function issueAuthority(key: KeyObject): string {
  return issue(authorityName(key), createPublicKey(key), key, [
    critical(BASIC_CONSTRAINTS, der.sequence(der.TRUE)),
    critical(KEY_USAGE, KEY_CERT_SIGN),
  ])
}

/** A certificate for either end of a connection, as PEM. */
export function issueLeaf(publicKey: KeyObject, signer: KeyObject): string {
  return issue(nameOf('Covey member'), publicKey, signer, [
    critical(BASIC_CONSTRAINTS, der.sequence()),
    critical(KEY_USAGE, DIGITAL_SIGNATURE),
  ])
}

function issue(subject: Buffer, publicKey: KeyObject, signer: KeyObject, extensions: Buffer[]): string {
  // The first byte keeps the number positive and its encoding minimal.
  const serialNumber = der.integer(Uint8Array.of(1), randomBytes(16))
  const toBeSigned = der.sequence(
    VERSION_3,
    serialNumber,
    ECDSA_WITH_SHA256,
    authorityName(signer),
    ALWAYS,
    subject,
    derOf(publicKey),
    der.explicit(3, der.sequence(...extensions)),
  )
  const signature = der.bitString(sign('sha256', toBeSigned, signer))
  return new X509Certificate(der.sequence(toBeSigned, ECDSA_WITH_SHA256, signature)).toString()
}

/** OpenSSL finds an issuer by name, so the authorities of two secrets must not share one. */
function authorityName(key: KeyObject): Buffer {
  const fingerprint = createHash('sha256')
    .update(derOf(createPublicKey(key)))
    .digest('hex')
  return nameOf(`Covey cluster ${fingerprint.slice(0, 16)}`)
}

function nameOf(commonName: string): Buffer {
  return der.sequence(der.set(der.sequence(COMMON_NAME, der.utf8String(commonName))))
}

function critical(id: Buffer, value: Buffer): Buffer {
  return der.sequence(id, der.TRUE, der.octetString(value))
}

function derOf(publicKey: KeyObject): Buffer {
  return publicKey.export({ type: 'spki', format: 'der' })
}
