import { ClusterClock, NEVER, written } from '@covey/crdt'
import { expect, it } from 'vitest'
import { Execution } from '../../src/data/operations/execution.ts'
import { LOAD } from '../../src/data/operations/loading.ts'
import { Holding } from '../../src/data/replicas/holding.ts'

it('frees a load’s lease when its claim is sent again and finds a value', async () => {
  const holding = new Holding('t', new ClusterClock(() => 0, 0), () => 10)
  const claim = { id: 7, untilMs: 10_000, freshMs: 0, patient: true }
  const send = () =>
    new Promise((resolve, reject) =>
      new Execution({ memberId: 1 }, holding, 0, 0, 2).run(LOAD, 'k', claim, { resolve, reject }),
    )

  expect([(await send()).owner, holding.loads.on('k').id]).toEqual([1, 7])
  holding.replica(0).apply('k', written('set meanwhile', 5, 3, NEVER), true)
  expect([(await send()).entry.value, holding.loads.on('k')]).toEqual(['set meanwhile', undefined])
})
