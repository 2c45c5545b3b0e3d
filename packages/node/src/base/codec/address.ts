import { CoveyError } from '../api/errors.ts'

const MAX_PORT = 65_535
const HOST_NAME = /^[\w.-]+$/
const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)'
const LOOPBACK_V4 = new RegExp(`^127(\\.${OCTET}){3}$`)
const LOOPBACK_V6 = /^\[::(1|ffff:7f[\da-f]{2}:[\da-f]{1,4})\]$/

/** Reads `host:port` or `[v6]:port`. The host comes back without brackets. */
export function parseAddress(text: string): { host: string; port: number } {
  const invalid = (cause: string) =>
    new CoveyError('INVALID_OPTION', `${JSON.stringify(text)} is not a host:port address: ${cause}`)
  if (typeof text !== 'string') throw invalid('it is not text')
  if (text.includes('://')) throw invalid('leave out the scheme')

  const colon = text.lastIndexOf(':')
  if (colon === -1 || text.endsWith(']')) throw invalid('it has no port')
  const bracketed = text.startsWith('[') && text[colon - 1] === ']'
  const host = bracketed ? text.slice(1, colon - 1) : text.slice(0, colon)
  if (host === '') throw invalid('it has no host')
  if (bracketed) {
    if (canonicalV6(host) === undefined) throw invalid('the part in brackets is not an IPv6 address')
  } else if (host.includes(':')) {
    throw invalid('an IPv6 address goes in brackets, as in [::1]:7400')
  } else if (!HOST_NAME.test(host)) {
    throw invalid('a host has only letters, digits, dots, hyphens and underscores')
  }

  const digits = text.slice(colon + 1)
  const port = Number(digits)
  if (!/^\d+$/.test(digits) || port < 1 || port > MAX_PORT) {
    throw invalid(`the port must be a number from 1 to ${MAX_PORT}`)
  }
  return { host, port }
}

export function formatAddress(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`
}

/** Judges the text alone, and resolves no name. */
export function isLoopback(host: string): boolean {
  if (host.includes(':')) return LOOPBACK_V6.test(canonicalV6(host) ?? '')
  return LOOPBACK_V4.test(host) || host.toLowerCase() === 'localhost'
}

/** One IPv6 address has many spellings, and the URL parser reduces them all to one, in brackets. */
function canonicalV6(host: string): string | undefined {
  const withoutZone = /^([\da-f:.]+)(%[\w.-]+)?$/i.exec(host)?.[1]
  const url = `http://[${withoutZone}]`
  return withoutZone !== undefined && URL.canParse(url) ? new URL(url).hostname : undefined
}
