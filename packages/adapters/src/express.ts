export { type RateLimitStore, type RateLimitStoreOptions, rateLimitStore } from './express/rate-limit.ts'
export { type SessionStoreOptions, sessionStore } from './express/session.ts'
