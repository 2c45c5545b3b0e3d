import { messageOf } from '../../base/api/errors.ts'
import type { Driver } from './driver.ts'
import { connectFallback } from './fallback-client.ts'
import { createFallbackServer } from './fallback-server.ts'
import { loadQuickDriver } from './quick-driver.ts'
import { selfTest } from './self-test.ts'

export const FALLBACK_DRIVER: Driver = { connect: connectFallback, createServer: createFallbackServer }

export interface DriverChoice {
  readonly driver: Driver
  /** A message for the user, if the driver is the fallback. */
  readonly fallbackWarning?: string
}

let choice: Promise<DriverChoice> | undefined

/** The quick driver if it works with the installed grpc-js, or else the fallback. A process chooses once. */
export function chooseDriver(): Promise<DriverChoice> {
  choice ??= tryQuickDriver().catch((error) => ({
    driver: FALLBACK_DRIVER,
    fallbackWarning: `using a slower transport, since the internals of @grpc/grpc-js are not as expected: ${messageOf(error)}`,
  }))
  return choice
}

async function tryQuickDriver(): Promise<DriverChoice> {
  const driver = await loadQuickDriver()
  await selfTest(driver)
  return { driver }
}
