import type { SimMember, World } from '../world/world.ts'
import type { Fault } from './faults.ts'

const CONNECT_TRIES = 5

/** Parts a member on purpose, checks that it stays apart although every link works, and connects it again. */
export const disconnect: Fault = async ({ world, episode, claimed }) => {
  const { random, scheduler } = world
  const free = random.shuffled(world.serving.filter(({ process }) => !claimed.has(process.host)))
  const [target, other] = free
  if (!target || !other) return
  claimed.add(target.process.host).add(other.process.host)
  episode.split = true
  const caller = random.pick([target, other])
  const former = new Set(target.core.view.others.map(({ name }) => name))

  world.note(`${caller.name} disconnects ${target.name}`)
  const parted = await succeeds(world, 'disconnect', caller.node.disconnect(target.name))
  const intruder = () => target.node.members().find(({ name }) => former.has(name))
  if (await scheduler.until(() => parted && intruder() !== undefined, random.between(0, 8_000)))
    world.errors.push(
      `disconnect: ${target.name} is with ${intruder()?.name} again, and nobody connected them`,
    )

  const [from, to] = random.shuffled([target, other]) as [SimMember, SimMember]
  world.note(`${from.name} connects to ${to.name}`)
  for (let tries = CONNECT_TRIES; tries > 0; tries--)
    if (await succeeds(world, 'connect', from.node.connect(to.process.address))) break
  if (!from.core.view.withProcess(to.core.self.process))
    world.errors.push(`disconnect: ${from.name} is still apart from ${to.name} after connect`)
}

async function succeeds(world: World, what: string, call: Promise<void>): Promise<boolean> {
  try {
    await call
    return true
  } catch (error) {
    world.errors.push(`disconnect: ${what} failed: ${error}`)
    return false
  }
}
