/** What a replica made of a write. These numbers go on the wire. */
export const Verdict = {
  applied: 0,
  /** A delete that found a value. */
  removed: 1,
  /** Another writer's higher version, or a later clear, was there first. */
  superseded: 2,
  /** The replica has forgotten tombstones this recent, so it cannot tell whether one was for this key. */
  belowFloor: 3,
  /** Like `belowFloor`, at a replica that evicts entries of this table, and so may have evicted this key. */
  evicted: 4,
  /** The write must be made again. This verdict and the next two come only from the sequencer, for a plain write. */
  overtaken: 5,
  /** A `set` that found no value. */
  created: 6,
  /** The write took effect when it was first sent. */
  repeated: 7,
  /** The replica lacks some of the bag that an edit builds on, and has changed nothing. */
  lacksBase: 8,
} as const
export type Verdict = (typeof Verdict)[keyof typeof Verdict]

/** The sequencer adds this to its verdict on a plain write that a repair may have undone at another replica. */
export const RACED_REPAIR = 0x40
