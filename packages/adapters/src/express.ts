export { type RateLimitStore, type RateLimitStoreOptions, rateLimitStore } from './express/rate-limit.ts'
export { sessionStore } from './express/session.ts'
export type { SessionStoreOptions } from './plug-ins/session-options.ts'
