/** In the formulas, N counts all members and H is the local health multiplier. */
export interface GossipSettings {
  /**
   * One routine probe starts every `probeIntervalMs × H`, and each member is probed at least every second
   * interval. Raising it saves traffic and delays detection by twice as much.
   */
  probeIntervalMs: number
  /**
   * Relays are asked after `directTimeoutMs × H`, and send a nack after half of `directTimeoutMs`.
   * Raising it suits slow links and delays detection, in a split by twice as much.
   */
  directTimeoutMs: number
  /**
   * A probe fails `indirectTimeoutMs × H` after relays were asked. Keep it a tick above the delay of a
   * nack. Raising it delays detection, in a split by twice as much.
   */
  indirectTimeoutMs: number
  /** Relays asked per probe. Each costs up to four messages and makes a false suspicion less likely. */
  relays: number
  /**
   * A failed routine probe or a revival starts a sweep of all N members, at most once in this time.
   * Raising it saves traffic on a bad network and delays noticing a split that follows another fault.
   */
  sweepIntervalMs: number
  /**
   * The shortest suspicion, reached with all confirmations or on a rumor of death. A member survives any
   * shorter silence. Raising it delays every verdict on a silent member.
   */
  minSuspicionMs: number
  /**
   * A suspicion with C of K confirmations lasts `max − (max − min) × log(C + 1) / log(K + 1)`.
   * Raising it delays the verdicts of a member that is cut off alone.
   */
  maxSuspicionMs: number
  /** K is `min(confirmations, N − 2)`. Raising it costs rumors and slows the small side of a split. */
  confirmations: number
  /**
   * A member that refused a connection has this long to refute. Raising it gives relays more tries and
   * delays the verdict on a killed process by as much.
   */
  refusedSuspicionMs: number
  /**
   * H moves between 1 and this: up by 0.25 on a sign of trouble here, down by 0.25 on an ack. Raising it
   * quiets an overloaded member further and slows its detection of real failures.
   */
  maxHealthMultiplier: number
  /**
   * A longer gap between ticks is a stall, and restarts probes and suspicions. Raising it lets a stall
   * use up more of the time that others have to answer.
   */
  stallMs: number
  /** Each tick, queued rumors go to this many members. Raising it spreads them in bigger bursts. */
  fanout: number
  /** A rumor is sent `retransmitFactor × ⌈log2(N + 1)⌉` times. Traffic after a change grows with it. */
  retransmitFactor: number
  /** The most queued rumors in one message, about 25 bytes each. Raising it makes messages larger. */
  maxRumorsPerMessage: number
  /** One dead member is pinged in each interval. Raising it delays a heal by as much. */
  deadPingIntervalMs: number
  /**
   * A full sync starts every `syncIntervalPerMemberMs × N`, so that its cost per second does not grow
   * with N. Raising it leaves a missed rumor missing for longer.
   */
  syncIntervalPerMemberMs: number
}

export const DEFAULT_GOSSIP_SETTINGS: Readonly<GossipSettings> = Object.freeze({
  probeIntervalMs: 300,
  directTimeoutMs: 150,
  indirectTimeoutMs: 250,
  relays: 3,
  sweepIntervalMs: 1000,
  minSuspicionMs: 3000,
  maxSuspicionMs: 3300,
  confirmations: 2,
  refusedSuspicionMs: 1000,
  maxHealthMultiplier: 3,
  stallMs: 500,
  fanout: 3,
  retransmitFactor: 2,
  maxRumorsPerMessage: 32,
  deadPingIntervalMs: 1000,
  syncIntervalPerMemberMs: 1000,
})

export function resolveSettings(overrides: Partial<GossipSettings> = {}): GossipSettings {
  const settings = { ...DEFAULT_GOSSIP_SETTINGS }
  for (const name of Object.keys(settings) as (keyof GossipSettings)[]) {
    const value = overrides[name] ?? settings[name]
    if (!Number.isFinite(value) || value <= 0) {
      throw new RangeError(`gossip setting ${name} must be a positive number, not ${value}`)
    }
    settings[name] = value
  }
  if (settings.maxSuspicionMs < settings.minSuspicionMs) {
    throw new RangeError('gossip setting maxSuspicionMs must be at least minSuspicionMs')
  }
  if (settings.maxHealthMultiplier < 1) {
    throw new RangeError('gossip setting maxHealthMultiplier must be at least 1')
  }
  return settings
}
