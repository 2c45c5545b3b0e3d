export { type RateLimitStore, type RateLimitStoreOptions, rateLimitStore } from './fastify/rate-limit.ts'
export { type SessionStore, sessionStore } from './fastify/session.ts'
export type { SessionStoreOptions } from './plug-ins/session-options.ts'
