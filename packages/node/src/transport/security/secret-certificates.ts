// Everyone who knows a secret derives the same CA from it, and so can sign a leaf that the others accept.
// The derivation is part of the wire protocol: a change to it locks out every earlier release.
import { createECDH, createPrivateKey, generateKeyPair, type KeyObject, scrypt } from 'node:crypto'
import { promisify } from 'node:util'
import { issueAuthority, issueLeaf } from './issue.ts'
import type { Certificates } from './mutual-tls.ts'
import type { Secrets } from './secret.ts'

/** Fixed, since members share nothing but the secret. */
const SALT = 'covey cluster authority v1'
/** Takes 128 × N × r bytes, 16 MiB. Doubling N doubles the cost of a guess, and of every start. */
const SCRYPT_COST = { N: 2 ** 14, r: 8, p: 1 }
/** 64 bits more than the curve's order, which makes the bias of the reduction negligible. */
const STRETCHED_BYTES = 40
const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n

export async function certificatesFromSecrets([presented, ...alsoAccepted]: Secrets): Promise<Certificates> {
  const signer = await deriveAuthorityKey(presented)
  const ca = [issueAuthority(signer)]
  // One at a time, to leave the thread pool to the host application.
  for (const secret of alsoAccepted) ca.push(issueAuthority(await deriveAuthorityKey(secret)))

  const { publicKey, privateKey } = await promisify(generateKeyPair)('ec', { namedCurve: 'P-256' })
  return {
    ca: ca.join(''),
    cert: issueLeaf(publicKey, signer),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
  }
}

async function deriveAuthorityKey(secret: string): Promise<KeyObject> {
  const stretched = await new Promise<Buffer>((resolve, reject) => {
    scrypt(secret, SALT, STRETCHED_BYTES, SCRYPT_COST, (error, key) => (error ? reject(error) : resolve(key)))
  })
  const scalar = (BigInt(`0x${stretched.toString('hex')}`) % (P256_ORDER - 1n)) + 1n
  const d = Buffer.from(scalar.toString(16).padStart(64, '0'), 'hex')
  const curve = createECDH('prime256v1')
  curve.setPrivateKey(d)
  const point = curve.getPublicKey()
  return createPrivateKey({
    format: 'jwk',
    key: {
      kty: 'EC',
      crv: 'P-256',
      d: d.toString('base64url'),
      x: point.subarray(1, 33).toString('base64url'),
      y: point.subarray(33).toString('base64url'),
    },
  })
}
