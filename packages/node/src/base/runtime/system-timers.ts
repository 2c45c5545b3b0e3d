import nodeProcess from 'node:process'
import nodeTimers from 'node:timers'

/** The fakes of Jest, vitest and Sinon have a `clock`, which keeps each function that they replaced. */
function real<Owner, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  const found = owner[name] as Owner[Name] & { clock?: Record<string, Owner[Name] | undefined> }
  return found.clock?.[`_${name}`] ?? found
}

/**
 * Node's own timers, whether a host's tests fake them before or after this module loads. Sockets run in real
 * time, so members whose timers stood still or jumped would hang, or evict each other.
 */
export const timers = {
  setTimeout: real(nodeTimers, 'setTimeout'),
  clearTimeout: real(nodeTimers, 'clearTimeout'),
  setInterval: real(nodeTimers, 'setInterval'),
  clearInterval: real(nodeTimers, 'clearInterval'),
  setImmediate: real(nodeTimers, 'setImmediate'),
  nextTick: real(nodeProcess, 'nextTick'),
}
