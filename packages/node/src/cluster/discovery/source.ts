/** One way of finding addresses. What it finds is only a hint: the handshake decides who is a member. */
export interface Source {
  /** `host:port` of each process found so far, which may include this one. */
  readonly addresses: readonly string[]
  /** Anyone who was there would be listed by now. */
  readonly complete: boolean
  /** Looks, and waits for the next look. It never rejects while the node runs. */
  round(): Promise<void>
  close(): Promise<void>
}
