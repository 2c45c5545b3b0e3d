import type { SimMember, World } from '../world/world.ts'
import { type Fault, GENTLE, startOn, underLoad } from './faults.ts'

/** The share of runs with zones, and among those, with members that know none. */
const SHARES = { zones: 0.4, unawareMembers: 0.25 }

export function drawZones({ random, zones }: World, always: boolean): void {
  if (!random.chance(SHARES.zones) && !always) return
  zones.names = ['east', 'west', 'north'].slice(0, random.pick([2, 2, 3]))
  zones.unaware = { members: random.chance(SHARES.unawareMembers) ? 0.25 : 0, clients: 0.5 }
}

/** Zones protect entries only while every member knows them. */
export function mayLoseZone({ zones }: World): boolean {
  return zones.names.length > 0 && zones.unaware.members === 0
}

const zoneOf = ({ core }: SimMember) => core.self.release?.zone

/** Every member of one zone dies at once, whatever it is doing. That may cost no more than one member's crash. */
export const zoneLoss: Fault = async (stage) => {
  const { world, episode, claimed, workload } = stage
  const { random, scheduler } = world
  // Only a zone with several members is more than a crash.
  if (world.members.length < 4) await GENTLE.join?.(stage)
  const sizeOfZone = (member: SimMember) =>
    world.members.filter((other) => zoneOf(other) === zoneOf(member)).length
  const free = random.shuffled(world.serving.filter(({ process }) => !claimed.has(process.host)))
  const [survivor] = free.toSorted((a, b) => sizeOfZone(a) - sizeOfZone(b))
  if (!survivor) return
  claimed.add(survivor.process.host)
  await underLoad(stage)
  const zone = random.pick(world.members.map(zoneOf).filter((zone) => zone !== zoneOf(survivor)))
  const inZone = () => world.members.filter((member) => zoneOf(member) === zone)
  for (const member of inZone()) if (member.stage === 'serving') workload.lastWords(member)
  await scheduler.sleep(random.between(0, 1))
  const lost = inZone()
  if (lost.length === 0) return
  world.note(`the zone ${zone} is lost`)
  episode.deaths++
  const how = random.pick(['killed', 'vanished'] as const)
  for (const member of lost) {
    claimed.add(member.process.host)
    world.crash(member, how)
  }
  if (random.chance(0.3)) return
  await scheduler.sleep(random.between(0, random.pick([50, 2_000, 8_000])))
  await Promise.all(lost.map(({ process }) => startOn(world, process.host)))
}
