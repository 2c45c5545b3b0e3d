export type Release = () => Promise<void>

/** The log's storage: real files in production, and a simulated disk in the simulator. */
export interface FileSystem {
  /** Creates the folder if need be, and keeps other nodes out of it until the result is called. */
  lock(folder: string): Promise<Release>
  /** Resolves to undefined if there is no such file. */
  open(path: string): Promise<ReadableFile | undefined>
  /** Truncates the file if it exists. */
  create(path: string): Promise<WritableFile>
  rename(from: string, to: string): Promise<void>
  /** A missing file is no error. */
  remove(path: string): Promise<void>
  /** Makes renames and removals in the folder survive a power cut. */
  syncFolder(folder: string): Promise<void>
}

export interface ReadableFile {
  readonly size: number
  /** Continues where the last read ended, and resolves to the number of bytes. */
  read(into: Uint8Array): Promise<number>
  close(): Promise<void>
}

export interface WritableFile {
  append(bytes: Uint8Array): Promise<void>
  /** Makes what was appended survive a power cut. */
  sync(): Promise<void>
  close(): Promise<void>
}
