import type { DataSet, Load } from '../workload.ts'
import type { CoveySetup, RedisSetup } from './contestants.ts'

export interface Row {
  readonly title: string
  readonly load: Load
  /** The least ratio to the peer that is aimed for. */
  readonly target?: number
}

/** Rows that share their processes. Reads come first, while every copy is still one that crossed the wire. */
export interface Heat {
  readonly data?: DataSet
  readonly covey?: CoveySetup | 'bare Map'
  readonly redis?: RedisSetup
  /** The peer is a second Covey cluster with this data, in place of Redis. */
  readonly baseline?: DataSet
  readonly rows: readonly Row[]
}

export const USUAL_DATA: DataSet = { keys: 100_000, values: '100 B' }
const LARGE_DATA: DataSet = { ...USUAL_DATA, keys: 1_000_000 }
/** As many as there are keys, and a tenth of that. */
const NEAR_SIZES = [100_000, 10_000] as const

const READS: Load = { readShare: 1, inFlight: 64 }
const MOSTLY_READS: Load = { readShare: 0.9, inFlight: 64 }
const WRITES: Load = { readShare: 0, inFlight: 64 }
const HOT_READS: Load = { readShare: 0.99, inFlight: 64, zipf: 0.99 }

const readsAndWrites = (title: string, zipf?: number): Row[] => [
  { title: `${title}, reads`, load: { ...READS, ...(zipf && { zipf }) } },
  { title: `${title}, writes`, load: { ...WRITES, ...(zipf && { zipf }) } },
]
const near = (maxEntries: number): CoveySetup => ({ client: { near: { maxEntries } } })

export const SUITES = {
  targets: [
    {
      rows: [
        { title: 'reads, 64 in flight', load: READS, target: 2.5 },
        { title: 'one read at a time', load: { ...READS, inFlight: 1 }, target: 1.5 },
        { title: '90% reads, 64 in flight', load: MOSTLY_READS, target: 1.25 },
        { title: 'writes, 64 in flight', load: WRITES, target: 0.5 },
        { title: 'writes, 512 in flight', load: { ...WRITES, inFlight: 512 }, target: 1 },
        { title: 'one write at a time', load: { ...WRITES, inFlight: 1 }, target: 0.3 },
      ],
    },
    {
      covey: { table: { replicas: 'all' } },
      rows: [{ title: "reads, replicas 'all'", load: READS, target: 8 }],
    },
    { covey: 'bare Map', rows: [{ title: 'reads of a bare async Map, for scale', load: READS }] },
    {
      covey: { client: {} },
      rows: [
        { title: 'client, reads', load: READS, target: 0.8 },
        { title: 'client, writes', load: WRITES },
      ],
    },
    {
      covey: near(NEAR_SIZES[0]),
      rows: [{ title: 'client, near 100,000, Zipf, 99% reads', load: HOT_READS, target: 3 }],
    },
    {
      covey: near(NEAR_SIZES[1]),
      rows: [{ title: 'client, near 10,000, Zipf, 99% reads', load: HOT_READS, target: 3 }],
    },
  ],
  values: [
    { rows: readsAndWrites('Zipf keys', 0.99) },
    { data: { keys: 100_000, values: '1 KiB objects' }, rows: readsAndWrites('1 KiB objects') },
    { data: { keys: 2_000, values: '100 KiB' }, rows: readsAndWrites('100 KiB text, 2,000 keys') },
  ],
  alike: [
    {
      redis: { replica: true },
      rows: [
        { title: 'two copies, writes, 64 in flight', load: WRITES },
        { title: 'two copies, writes, 512 in flight', load: { ...WRITES, inFlight: 512 } },
        { title: 'two copies, one write at a time', load: { ...WRITES, inFlight: 1 } },
      ],
    },
    ...NEAR_SIZES.map((size) => ({
      covey: near(size),
      redis: { cachedEntries: size },
      rows: [
        { title: `${size.toLocaleString('en-US')} copies in the client, Zipf, 99% reads`, load: HOT_READS },
      ],
    })),
  ],
  scale: [
    { covey: { members: 1 }, rows: readsAndWrites('1 member') },
    { rows: readsAndWrites('3 members') },
    { covey: { members: 6 }, rows: readsAndWrites('6 members') },
    { data: LARGE_DATA, rows: readsAndWrites('3 members, 1 million keys') },
    {
      data: LARGE_DATA,
      baseline: USUAL_DATA,
      rows: readsAndWrites('1 million keys beside 100,000').map((row) => ({ ...row, target: 0.67 })),
    },
  ],
} satisfies Record<string, Heat[]>
