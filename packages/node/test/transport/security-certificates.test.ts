import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto'
import { AsnConvert, OctetString } from '@peculiar/asn1-schema'
import {
  Certificate,
  Extension,
  GeneralName,
  id_ce_subjectAltName,
  SubjectAlternativeName,
  Time,
} from '@peculiar/asn1-x509'
import { expect, test } from 'vitest'
import { createCredentials } from '../../src/transport/security/credentials.ts'
import { issueAuthority, issueLeaf } from '../../src/transport/security/issue.ts'
import { dial, listen, numbered, withEachDriver } from '../support/grpc-rig.ts'

const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' })
const [OURS, THEIRS] = [newKeys().privateKey, newKeys().privateKey]
const NAME = 'covey.test'

/** What an operator's CA would hand a member: a leaf with a name and an end date. */
function member({ signer = OURS, name = NAME, notAfter = '2999-01-01', servername = undefined } = {}) {
  const { publicKey, privateKey } = newKeys()
  const certificate = AsnConvert.parse(new X509Certificate(issueLeaf(publicKey, signer)).raw, Certificate)
  const { tbsCertificate } = certificate
  const names = AsnConvert.serialize(new SubjectAlternativeName([new GeneralName({ dNSName: name })]))
  tbsCertificate.extensions.push(
    new Extension({ extnID: id_ce_subjectAltName, extnValue: new OctetString(names) }),
  )
  tbsCertificate.validity.notAfter = new Time(new Date(notAfter))
  const signatureValue = Uint8Array.from(
    sign('sha256', Buffer.from(AsnConvert.serialize(tbsCertificate)), signer),
  ).buffer
  const signed = new Certificate({
    tbsCertificate,
    signatureAlgorithm: certificate.signatureAlgorithm,
    signatureValue,
  })
  return {
    ca: issueAuthority(OURS),
    cert: new X509Certificate(Buffer.from(AsnConvert.serialize(signed))).toString(),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    servername,
  }
}

const asBytes = ({ ca, cert, key }) => ({
  ca: Buffer.from(ca),
  cert: Buffer.from(cert),
  key: new TextEncoder().encode(key),
})
const trustingBoth = (tls) => ({ ...tls, ca: tls.ca + issueAuthority(THEIRS) })

withEachDriver(() => {
  test.each([
    ['any names, with no servername', member({ name: 'a.test' }), member({ name: 'b.test' })],
    ['the servername', member({ servername: NAME }), member({ servername: NAME })],
    ['PEM as bytes', asBytes(member()), asBytes(member())],
    ['two authorities in one bundle', trustingBoth(member()), trustingBoth(member({ signer: THEIRS }))],
  ])('members connect with %s', async (_name, near, far) => {
    const end = await dial((await listen({ tls: far })).address, { tls: near })
    await expect(end.roundTrip()).resolves.toBeUndefined()
  })

  const UNFIT = [
    ['from another authority', member({ signer: THEIRS }), 'its certificate is not trusted'],
    ['that has expired', member({ notAfter: '2001-01-01' }), 'CERT_HAS_EXPIRED'],
    ['for another name', member({ name: 'other.test' }), `its certificate is not for ${NAME}`],
  ]

  test.each(UNFIT)('a listener rejects a certificate %s', async (_name, tls, cause) => {
    const server = await listen({ tls: member({ servername: NAME }) })
    const end = await dial(server.address, { tls })
    end.channel.send(numbered(1))
    expect(await end.closed()).toEqual({
      reason: 'unauthenticated',
      message: expect.stringContaining("does not trust this end's certificate"),
    })
    expect(await server.rejected()).toContain(cause)
    expect(server.accepted).toEqual([])
  })

  test.each(UNFIT)('a dialler rejects a certificate %s', async (_name, tls) => {
    const server = await listen({ tls })
    const end = await dial(server.address, { tls: member({ servername: NAME }) })
    end.channel.send(numbered(1))
    expect(await end.closed()).toEqual({
      reason: 'unauthenticated',
      message: expect.stringContaining('is not trusted'),
    })
    expect(server.accepted).toEqual([])
  })
})

test.each([
  ['tls.ca must be PEM text', { ca: 'ca.pem' }],
  ['tls.ca cannot be read', { ca: '-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n' }],
  ['tls.cert must be PEM text', { cert: undefined }],
  ['tls.key does not match', { key: member().key }],
  [
    'tls.key is encrypted',
    { key: OURS.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'word' }) },
  ],
  ['tls.servername must be', { servername: '' }],
  ['tls.rejectUnauthorized is not an option', { rejectUnauthorized: false }],
])('says at start-up that %s', async (message, change) => {
  await expect(createCredentials({ tls: { ...member(), ...change } })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(message),
  })
})
