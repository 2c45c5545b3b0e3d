/** One way of finding addresses. What it finds is only a hint: the handshake decides who is a member. */
export interface Source {
  /** `host:port` of each process found so far, which may include this one. */
  readonly addresses: readonly string[]
  /** The source has looked long enough to have listed every running process. */
  readonly complete: boolean
  /** Looks once, and waits until the next look is due. It never rejects while the node runs. */
  round(): Promise<void>
  close(): Promise<void>
}
