import { randomBytes } from 'node:crypto'

/** 256 random bits, in hex so that no shell, flag parser or YAML file needs it quoted. */
export function generateSecret(): string {
  return randomBytes(32).toString('hex')
}
