import { setTimeout as sleep } from 'node:timers/promises'
import { nowMs } from './protocol.ts'

const POLL_MS = 20
const PATIENCE_MS = 30_000

/** Polls until `probe` gives something truthy, and returns that. */
export async function until<Found>(
  what: string,
  probe: () => Promise<Found | undefined | false>,
): Promise<Found> {
  for (const deadlineMs = nowMs() + PATIENCE_MS; nowMs() < deadlineMs; await sleep(POLL_MS)) {
    const found = await probe()
    if (found) return found
  }
  throw new Error(`gave up waiting until ${what}`)
}
