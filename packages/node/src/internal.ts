// What the command line needs beyond the public API. Users of `covey` cannot import it.
export { type Admin, openAdmin } from './admin/client.ts'
export { unpackEvent } from './admin/event-queue.ts'
export { messageOf, toCoveyError } from './api/errors.ts'
export { parseDelay } from './options/duration.ts'
export { generateSecret } from './security/secret.ts'
export { diskFailed, replaceFile } from './snapshot/files.ts'
export { type Page, PageWriter, readPage } from './snapshot/records.ts'
export { restorePages, savePages } from './snapshot/snapshot.ts'
