import { CoveyError } from '../../base/api/errors.ts'
import type { SecurityOptions } from '../../base/api/types.ts'
import { MutualTls } from './mutual-tls.ts'
import { checkOwnCertificates } from './own-certificates.ts'
import { checkSecrets } from './secret.ts'
import { certificatesFromSecrets } from './secret-certificates.ts'

export interface Credentials {
  /** Without it, traffic is plain. */
  readonly tls: MutualTls | undefined
  readonly loopbackOnly: boolean
}

export const HOW_TO_LEAVE_LOOPBACK =
  'Give every member the same secret (the `secret` option or COVEY_SECRET; `covey keygen` makes one), ' +
  'or your own certificates (`tls`), or set `insecure` to allow unencrypted, unauthenticated traffic'

/** `insecure` only permits plain traffic: it never turns off a `secret` or `tls` given with it. */
export async function createCredentials({ secret, tls, insecure }: SecurityOptions): Promise<Credentials> {
  if (insecure !== undefined && typeof insecure !== 'boolean') {
    throw new CoveyError('INVALID_OPTION', 'insecure must be true or false')
  }
  if (secret !== undefined && tls !== undefined) {
    throw new CoveyError('INVALID_OPTION', 'secret and tls are both set: choose one')
  }
  if (secret !== undefined) {
    const secrets = checkSecrets(secret)
    return { tls: new MutualTls('secret', await certificatesFromSecrets(secrets)), loopbackOnly: false }
  }
  if (tls !== undefined) return { tls: new MutualTls('tls', checkOwnCertificates(tls)), loopbackOnly: false }
  return { tls: undefined, loopbackOnly: !insecure }
}
