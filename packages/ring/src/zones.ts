// Spreading a partition's replicas over zones.
//
// Zones take turns: none gets another replica while a zone with a member to spare has fewer. Within that rule the
// circle decides, so the first replica is the one that a ring without zones would choose.

/** The zones of a ring's members, which it knows by their indexes. */
export class Zones {
  /** For each member, the index of its zone. */
  readonly #zoneOf: readonly number[]
  readonly #sizes: readonly number[]

  constructor(zones: readonly string[]) {
    const distinct = [...new Set(zones)]
    this.#zoneOf = zones.map((zone) => distinct.indexOf(zone))
    this.#sizes = distinct.map((zone) => zones.filter((other) => other === zone).length)
  }

  /** Returns a filter for one walk, which accepts `count` members if it is offered each one once. */
  quota(count: number): (member: number) => boolean {
    let fullTurns = 0
    let spare = count
    for (let turn = this.#sizes.length; turn > 0 && turn <= spare; ) {
      spare -= turn
      fullTurns++
      turn = this.#sizes.filter((size) => size > fullTurns).length
    }
    const taken = this.#sizes.map(() => 0)
    return (member) => {
      const zone = this.#zoneOf[member] as number
      const inZone = taken[zone] as number
      if (inZone > fullTurns || (inZone === fullTurns && spare === 0)) return false
      if (inZone === fullTurns) spare--
      taken[zone] = inZone + 1
      return true
    }
  }
}
