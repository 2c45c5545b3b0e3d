// What the other packages of this workspace need beyond the public API. Users of `covey` cannot import it.

export * from './errors.ts'
export * from './files.ts'
export * from './members.ts'
export * from './options.ts'
export * from './redis-port.ts'
export * from './topics.ts'
export * from './values.ts'
