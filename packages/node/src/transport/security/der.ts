// The little of DER (ITU-T X.690) that it takes to write a certificate. Reading is left to OpenSSL.
// @peculiar/x509 needs a global Reflect polyfill, and its ASN.1 packages leak tslib's helpers as globals.

function tagged(tag: number) {
  return (...parts: Uint8Array[]): Buffer => {
    const content = Buffer.concat(parts)
    return Buffer.concat([Uint8Array.of(tag, ...lengthOf(content)), content])
  }
}

function lengthOf({ length }: Buffer): number[] {
  if (length < 0x80) return [length]
  const bytes: number[] = []
  for (let rest = length; rest > 0; rest >>>= 8) bytes.unshift(rest & 0xff)
  return [0x80 | bytes.length, ...bytes]
}

export const TRUE = tagged(0x01)(Uint8Array.of(0xff))
export const integer = tagged(0x02)
export const octetString = tagged(0x04)
export const sequence = tagged(0x30)
export const set = tagged(0x31)

export const bitString = (bytes: Uint8Array, unusedBits = 0) => tagged(0x03)(Uint8Array.of(unusedBits), bytes)
export const objectId = (encodedHex: string) => tagged(0x06)(Buffer.from(encodedHex, 'hex'))
export const utf8String = (text: string) => tagged(0x0c)(Buffer.from(text))
export const utcTime = (text: string) => tagged(0x17)(Buffer.from(text))
export const generalizedTime = (text: string) => tagged(0x18)(Buffer.from(text))
export const explicit = (field: number, value: Uint8Array) => tagged(0xa0 | field)(value)
