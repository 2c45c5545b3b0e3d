import { rebalance } from './rebalance.ts'
import { recovery } from './recovery.ts'

export async function faults(): Promise<void> {
  await recovery()
  await rebalance()
}
