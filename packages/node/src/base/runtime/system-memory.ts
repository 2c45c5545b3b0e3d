import { totalmem } from 'node:os'
import { getHeapStatistics } from 'node:v8'
import { resourceLimits } from 'node:worker_threads'
import type { HostMemory } from './runtime.ts'

const OLD_SPACE_FLAG = /--max[-_]old[-_]space[-_]size=(\d+)/g

export function systemMemory(): HostMemory {
  const totalBytes = Math.min(process.constrainedMemory?.() || Number.POSITIVE_INFINITY, totalmem())
  return {
    heapBytes: Math.min(oldSpaceBytes(), totalBytes),
    totalBytes,
    usedHeapBytes: () => getHeapStatistics().used_heap_size,
  }
}

/** A quarter of the memory. The rest is for the host's own objects, for operations in flight, and for garbage. */
export function defaultMaxMemory(): number {
  return Math.floor(systemMemory().heapBytes / 4)
}

/** V8's heap limit includes the young generation, which holds no entry for long and can be most of a small heap. */
function oldSpaceBytes(): number {
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`
  const flagMib = Number([...flags.matchAll(OLD_SPACE_FLAG)].at(-1)?.[1])
  const mib = flagMib || resourceLimits.maxOldGenerationSizeMb || Number.POSITIVE_INFINITY
  return Math.min(mib * 2 ** 20, getHeapStatistics().heap_size_limit)
}
