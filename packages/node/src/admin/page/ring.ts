import type { Ring } from '@covey/ring'
import { plural } from './format.ts'
import { type Html, html } from './html.ts'

/** The number of `colour-` classes in the style sheet. */
const COLOURS = 8

/** Each partition's owner is looked up once per ring, not once per visit. */
const arcsByRing = new WeakMap<Ring, Map<string, Arcs>>()

interface Arcs {
  owned: number
  /** Lengths in partitions, by turns owned and not owned, as `stroke-dasharray` takes them. */
  dashes: number[]
  end: number
}

export function colourOf(ring: Ring, name: string): string {
  const index = ring.names.indexOf(name)
  return index < 0 ? 'absent' : `colour-${index % COLOURS}`
}

export function ownedBy(ring: Ring, name: string): number {
  return arcsOf(ring).get(name)?.owned ?? 0
}

/** The outer circle shows each partition's owner, and the inner one each owner's total share. */
export function drawRing(ring: Ring, isMember: (name: string) => boolean): Html {
  const { partitions } = ring
  let before = 0
  const owners = [...arcsOf(ring)].map(([name, { owned, dashes }]) => {
    const share = [0, before, owned, partitions]
    before += owned
    const circle = (kind: string, radius: number, lengths: number[]) =>
      html`<circle class="${kind}" r="${radius}" pathLength="${partitions}" stroke-dasharray="${lengths.join(' ')}"/>`
    return html`<g class="${isMember(name) ? colourOf(ring, name) : 'absent'}">
      <title>${name} owns ${plural(owned, 'partition')}</title>
      ${circle('partitions', 91, [...dashes, partitions])}${circle('share', 71, share)}
    </g>`
  })
  return html`<svg class="ring" viewBox="-100 -100 200 200" role="img" aria-label="The partitions, coloured by owner">
    <g transform="rotate(-90)">${owners}</g>
    <text class="count" y="4">${partitions}</text><text y="20">partitions</text>
  </svg>`
}

function arcsOf(ring: Ring): Map<string, Arcs> {
  const known = arcsByRing.get(ring)
  if (known) return known
  const byName = new Map(ring.names.map((name) => [name, { owned: 0, dashes: [0], end: 0 }]))
  for (let partition = 0; partition < ring.partitions; partition++) {
    const arcs = byName.get(ring.replicas(partition, 1)[0] as string) as Arcs
    if (arcs.end < partition) arcs.dashes.push(partition - arcs.end, 0)
    arcs.dashes.push((arcs.dashes.pop() as number) + 1)
    arcs.end = partition + 1
    arcs.owned++
  }
  arcsByRing.set(ring, byName)
  return byName
}
