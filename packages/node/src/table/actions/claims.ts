import { CoveyError } from '../../base/api/errors.ts'
import { type Claim, type Grant, RELEASE } from '../../data/operations/leasing.ts'
import type { Operation } from '../../data/operations/operation.ts'
import type { Access } from '../state/access.ts'

/** Asks a key's owner for a lease until the deadline, through long waits and changes of owner. */
export async function claim<Terms extends object>(
  access: Access,
  operation: Operation<Claim & Terms, Grant>,
  key: string,
  terms: Terms & { id: number },
  deadlineMs: number,
  follows: boolean,
): Promise<Grant> {
  const { runtime, conditions } = access.table.context
  for (;;) {
    const asked = Promise.resolve(
      access.enter(
        key.length,
        (backend) => {
          const untilMs = backend.clock.nowMs() + deadlineMs - runtime.now()
          return access.runOn(backend, operation, access.place(key), key, { ...terms, untilMs })
        },
        follows,
      ),
    )
    try {
      return await conditions.within(asked, deadlineMs, 'another caller held the key for too long')
    } catch (error) {
      const abandon = () => release(access, key, terms.id)
      const lost =
        error instanceof CoveyError && (error.code === 'OUTCOME_UNKNOWN' || error.code === 'TIMEOUT')
      if (!lost || runtime.now() >= deadlineMs) {
        asked.then(abandon, abandon)
        throw error
      }
      await abandon()
    }
  }
}

/** If the release fails, the lease ends by itself, but only at its holder's deadline. */
export async function release(access: Access, key: string, id: number): Promise<void> {
  try {
    await access.table.state.releasingBackend?.run(RELEASE, access.place(key), key, id)
  } catch {}
}
