/** The limit that all of a member's tables share. */
export class Memory {
  readonly maxBytes: number

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes
  }
}
