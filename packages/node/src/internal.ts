// What the command line needs beyond the public API. Users of `covey` cannot import it.
export { type Admin, openAdmin } from './admin/client.ts'
export { messageOf, toCoveyError } from './api/errors.ts'
export { parseDelay } from './options/duration.ts'
export { generateSecret } from './security/secret.ts'
