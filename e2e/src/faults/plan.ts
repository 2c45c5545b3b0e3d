import { Random } from './random.ts'

export interface Placed {
  readonly name: string
  readonly zone: string
}

/** Members are given by name. Those that `start` do so `delayMs` after the others were stopped. */
export interface Fault {
  readonly kind: Kind
  readonly kill?: readonly string[]
  readonly close?: readonly string[]
  readonly start?: readonly Placed[]
  readonly pause?: string
  /** One side. The other members, and the client, are the other. */
  readonly split?: readonly string[]
  readonly cut?: readonly (readonly [from: string, to: string])[]
  /** How long a pause, a split or a cut lasts. */
  readonly delayMs: number
}

const ZONES = ['east', 'west', 'north']
const SIZE = { least: 3, most: 6 }
/** Longer than it takes to drop a silent member. */
const DROPPED_MS = 7_000

export const FOUNDERS: readonly Placed[] = [
  { name: 'a', zone: 'east' },
  { name: 'b', zone: 'west' },
  { name: 'c', zone: 'east' },
  { name: 'd', zone: 'west' },
]

/** `members` are in random order. A fault that does not fit them gives nothing. */
type Draw = (members: readonly [Placed, Placed, ...Placed[]], random: Random) => Omit<Fault, 'kind'> | false

const namesOf = (members: readonly Placed[]) => members.map(({ name }) => name)
const anywhere = (name: string, random: Random) => ({ name, zone: random.pick(ZONES) })

const DRAWS = {
  kill: (members) => members.length > SIZE.least && { kill: [members[0].name], delayMs: 0 },
  leave: (members) => members.length > SIZE.least && { close: [members[0].name], delayMs: 0 },
  join(members, random) {
    const name = [...'abcdef'].find((name) => !namesOf(members).includes(name)) as string
    return members.length < SIZE.most && { start: [anywhere(name, random)], delayMs: 0 }
  },
  restart: ([{ name }], random) => ({ close: [name], start: [anywhere(name, random)], delayMs: 0 }),
  crash: ([{ name }], random) => ({
    kill: [name],
    start: [anywhere(name, random)],
    delayMs: random.pick([0, 500, 2_000]),
  }),
  zoneLoss(members, random) {
    const zones = members.map(({ zone }) => members.filter((member) => member.zone === zone))
    const lost = zones.find(({ length }) => length > 1 && length < members.length)
    return lost !== undefined && { kill: namesOf(lost), start: lost, delayMs: random.pick([0, 2_000]) }
  },
  stall: ([{ name }], random) => ({ pause: name, delayMs: 200 + random.below(1_300) }),
  pause: ([{ name }]) => ({ pause: name, delayMs: DROPPED_MS }),
  split: (members, random) => ({
    split: namesOf(members.slice(0, 1 + random.below(members.length - 1))),
    delayMs: DROPPED_MS + random.below(2_000),
  }),
  failedLink: ([{ name: one }, { name: other }], random) => ({
    cut: [[one, other] as const, [other, one] as const].slice(random.below(2)),
    delayMs: 3_000 + random.below(3_000),
  }),
} satisfies Record<string, Draw>

export type Kind = keyof typeof DRAWS

export const KINDS = Object.keys(DRAWS) as Kind[]
export const LOOPBACK_KINDS = KINDS.filter((kind) => kind !== 'split' && kind !== 'failedLink')

/** Kinds are dealt like cards, so that even a short run has each one that fits. */
export function planFaults(seed: number, count: number, kinds: readonly Kind[]): Fault[] {
  const random = new Random(`plan ${seed}`)
  const faults: Fault[] = []
  let members = FOUNDERS
  let deck: Kind[] = []
  while (faults.length < count) {
    const order = random.shuffled(members) as [Placed, Placed]
    const deal = () =>
      deck.flatMap((kind) => {
        const drawn = DRAWS[kind](order, random)
        return drawn ? { kind, ...drawn } : []
      })[0]
    let fault: Fault | undefined = deal()
    if (!fault) {
      deck = random.shuffled(kinds)
      fault = deal()
    }
    if (!fault) throw new Error(`after ${faults.length} faults, none of ${kinds} fits the members`)
    const { kill = [], close = [], start = [] } = fault
    members = [...members.filter(({ name }) => ![...kill, ...close].includes(name)), ...start]
    deck.splice(deck.indexOf(fault.kind), 1)
    faults.push(fault)
  }
  return faults
}

export function describeFault({ kind, kill, close, start, pause, split, cut, delayMs }: Fault): string {
  const steps = [
    kill && `kill ${kill}`,
    close && `close ${close}`,
    pause && `pause ${pause}`,
    split && `cut off ${split}`,
    cut && `cut ${cut.map((link) => link.join('>'))}`,
    delayMs > 0 && `wait ${delayMs} ms`,
    start && `start ${start.map(({ name, zone }) => `${name} in ${zone}`).join(', ')}`,
  ]
  return `${kind}: ${steps.filter(Boolean).join('; ')}`
}
