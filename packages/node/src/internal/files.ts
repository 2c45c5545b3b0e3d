// For the command line and the disk store: files that outlast a power cut, and snapshots page by page.

export { hasCode } from '../persistence/data-dir/failures.ts'
export { diskFailed, replaceFile, syncFolder } from '../persistence/snapshot/files.ts'
export { type Page, PageWriter } from '../persistence/snapshot/records.ts'
export { restorePages, savePages } from '../persistence/snapshot/snapshot.ts'
