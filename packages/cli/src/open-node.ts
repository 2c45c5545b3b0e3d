import { CoveyError } from '@covey/node'
import { type Admin, check, openAdmin } from '@covey/node/internal'

/** With a range of ports, connects to the lowest that accepts, since reloads move workers about their range. */
export async function openNode(options: Parameters<typeof openAdmin>[0]): Promise<Admin> {
  const addresses = check.addressOrRange(options.address, '--node')
  if (typeof addresses === 'string') return openAdmin(options)
  const outcomes = await Promise.allSettled(addresses.map((address) => openAdmin({ ...options, address })))
  const [first, ...others] = outcomes.flatMap((one) => (one.status === 'fulfilled' ? one.value : []))
  await Promise.all(others.map((admin) => admin.close()))
  if (first) return first
  const errors: CoveyError[] = outcomes.flatMap((one) => (one.status === 'rejected' ? one.reason : []))
  const refusal = errors.find(({ code }) => code !== 'UNAVAILABLE')
  throw (
    refusal ?? new CoveyError('UNAVAILABLE', `no node answers at ${options.address}`, { cause: errors[0] })
  )
}
