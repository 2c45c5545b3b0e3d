// Built on the ASN.1 packages under @peculiar/x509, since that one needs a global Reflect polyfill.
import { createHash, createPublicKey, type KeyObject, randomBytes, sign, X509Certificate } from 'node:crypto'
import { AsnConvert, OctetString } from '@peculiar/asn1-schema'
import {
  AlgorithmIdentifier,
  AttributeTypeAndValue,
  AttributeValue,
  BasicConstraints,
  Certificate,
  Extension,
  Extensions,
  id_ce_basicConstraints,
  id_ce_keyUsage,
  KeyUsage,
  KeyUsageFlags,
  Name,
  RelativeDistinguishedName,
  SubjectPublicKeyInfo,
  TBSCertificate,
  Validity,
  Version,
} from '@peculiar/asn1-x509'

const COMMON_NAME = '2.5.4.3'
const ECDSA_WITH_SHA256 = '1.2.840.10045.4.3.2'
/** No clock can be wrong enough to fall outside. The end is RFC 5280's way to say "never". */
const ALWAYS = { notBefore: new Date('1960-01-01T00:00:00Z'), notAfter: new Date('9999-12-31T23:59:59Z') }

/** A self-signed CA certificate, as PEM. */
export function issueAuthority(key: KeyObject): string {
  return issue(authorityName(key), createPublicKey(key), key, [
    critical(id_ce_basicConstraints, new BasicConstraints({ cA: true })),
    critical(id_ce_keyUsage, new KeyUsage(KeyUsageFlags.keyCertSign)),
  ])
}

/** A certificate for either end of a connection, as PEM. */
export function issueLeaf(publicKey: KeyObject, signer: KeyObject): string {
  return issue(nameOf('Covey member'), publicKey, signer, [
    critical(id_ce_basicConstraints, new BasicConstraints({ cA: false })),
    critical(id_ce_keyUsage, new KeyUsage(KeyUsageFlags.digitalSignature)),
  ])
}

function issue(subject: Name, publicKey: KeyObject, signer: KeyObject, extensions: Extension[]): string {
  const algorithm = new AlgorithmIdentifier({ algorithm: ECDSA_WITH_SHA256 })
  const tbsCertificate = new TBSCertificate({
    version: Version.v3,
    // The first byte keeps the number positive and its encoding minimal.
    serialNumber: Uint8Array.of(1, ...randomBytes(16)).buffer,
    signature: algorithm,
    issuer: authorityName(signer),
    validity: new Validity(ALWAYS),
    subject,
    subjectPublicKeyInfo: AsnConvert.parse(derOf(publicKey), SubjectPublicKeyInfo),
    extensions: new Extensions(extensions),
  })
  const signature = sign('sha256', Buffer.from(AsnConvert.serialize(tbsCertificate)), signer)
  const certificate = new Certificate({
    tbsCertificate,
    signatureAlgorithm: algorithm,
    signatureValue: Uint8Array.from(signature).buffer,
  })
  return new X509Certificate(Buffer.from(AsnConvert.serialize(certificate))).toString()
}

/** OpenSSL finds an issuer by name, so the authorities of two secrets must not share one. */
function authorityName(key: KeyObject): Name {
  const fingerprint = createHash('sha256')
    .update(derOf(createPublicKey(key)))
    .digest('hex')
  return nameOf(`Covey cluster ${fingerprint.slice(0, 16)}`)
}

function nameOf(commonName: string): Name {
  const value = new AttributeValue({ utf8String: commonName })
  return new Name([new RelativeDistinguishedName([new AttributeTypeAndValue({ type: COMMON_NAME, value })])])
}

function critical(extnID: string, value: BasicConstraints | KeyUsage): Extension {
  return new Extension({ extnID, critical: true, extnValue: new OctetString(AsnConvert.serialize(value)) })
}

function derOf(publicKey: KeyObject): Buffer {
  return publicKey.export({ type: 'spki', format: 'der' })
}
