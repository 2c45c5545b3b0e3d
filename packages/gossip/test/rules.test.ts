import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Status } from '../src/index.ts'
import { Kind } from '../src/protocol.ts'
import { SELF, Subject } from './support/subject.ts'

const { alive, suspect, dead } = Status

function buriedAtMs(subject: Subject): number | undefined {
  subject.run(10_000)
  return subject.changes.find(({ status }) => status === dead)?.atMs
}

describe('members', () => {
  test('start alive, and strangers are dead', () => {
    const { gossip } = new Subject(2)
    expect([SELF, 2, 9].map((id) => gossip.status(id))).toEqual([alive, alive, dead])
  })

  test('that are not listed are neither heard nor heard of', () => {
    const subject = new Subject(3)
    subject.hear(9, 2, suspect)
    subject.hear(2, 9, dead)
    subject.receive(9, { kind: Kind.ping, target: SELF })
    subject.receive(2, { kind: Kind.pingRequest, target: 9 })
    subject.gossip.reportRefused(9, 0)
    subject.gossip.setMembers([2, 3, 9], 0)
    expect([subject.sent, subject.changes, subject.gossip.status(9)]).toEqual([[], [], alive])
  })

  test('that are removed leave no probe, suspicion or rumor behind', () => {
    const subject = new Subject(3)
    subject.gossip.reportRefused(3, 0)
    subject.receive(2, { kind: Kind.pingRequest, target: 3 })
    subject.gossip.setMembers([SELF, 2], 0)
    subject.sent.length = 0
    expect(buriedAtMs(subject)).toBeUndefined()
    expect(subject.sent.filter(({ to, target }) => to === 3 || target === 3)).toEqual([])
    expect(subject.rumorsSentAbout(3)).toEqual([])
  })
})

describe('a suspicion', () => {
  test.each([
    { accusers: [2], lastsMs: 6000 },
    { accusers: [2, 2, 2], lastsMs: 6000 },
    { accusers: [2, 3], lastsMs: 4200 },
    { accusers: [2, 3, 4], lastsMs: 3000 },
  ])('raised by $accusers lasts $lastsMs ms', ({ accusers, lastsMs }) => {
    const subject = new Subject(5, { maxSuspicionMs: 6000 })
    for (const accuser of accusers) subject.hear(accuser, 5, suspect)
    expect(buriedAtMs(subject)).toBe(lastsMs)
  })

  test('is all that a rumor of death causes, and the member is told of it', () => {
    const subject = new Subject(5, { maxSuspicionMs: 6000 })
    subject.hear(2, 5, dead)
    subject.run(100)
    expect(subject.sentOfKind(Kind.ping).find(({ to }) => to === 5)?.rumors).toMatchObject([
      { member: 5, status: suspect },
    ])
    expect(buriedAtMs(subject)).toBe(3000)
  })

  test('is neither shortened nor stretched by repeated refusals', () => {
    const subject = new Subject(3)
    for (let report = 0; report < 9; report++) {
      subject.gossip.reportRefused(3, subject.nowMs)
      subject.run(100)
    }
    expect(buriedAtMs(subject)).toBe(1000)
  })

  test.each(['tick', 'receive'])('starts over when a stall is noticed by %s', (firstCall) => {
    const subject = new Subject(2)
    subject.hear(2, 2, suspect)
    subject.run(2000)
    subject.nowMs = 7000
    if (firstCall === 'tick') subject.gossip.tick(subject.nowMs)
    else subject.receive(2, {})
    expect(buriedAtMs(subject)).toBe(10_000)
  })

  test('does not come of a probe that ran out during a stall', () => {
    const subject = new Subject(2)
    subject.silent.add(2)
    subject.run(300)
    subject.nowMs += 2000
    subject.silent.clear()
    subject.run(1000)
    expect(subject.changes).toEqual([])
  })
})

describe('incarnations', () => {
  test('revive the dead only when higher, and outdate older accusations', () => {
    const subject = new Subject(3)
    subject.hear(2, 3, suspect, 4)
    subject.run(4000)
    subject.hear(2, 3, alive, 4)
    expect(subject.gossip.status(3)).toBe(dead)
    subject.hear(2, 3, alive, 5)
    subject.hear(2, 3, dead, 4)
    expect(subject.changes.map(({ status }) => status)).toEqual([suspect, dead, alive])
  })

  test('rise above an accusation in time for the ack', () => {
    const subject = new Subject(2)
    const rumors = [{ member: SELF, status: dead, incarnation: 7, from: 2 }]
    subject.receive(2, { kind: Kind.ping, target: SELF, rumors })
    expect(subject.sent[0]?.rumors).toContainEqual({
      member: SELF,
      status: alive,
      incarnation: 8,
      from: SELF,
    })
  })

  test('are announced to every member by refute', () => {
    const subject = new Subject(4)
    subject.gossip.refute()
    const rumors = [{ member: SELF, status: alive, incarnation: 1 }]
    expect(subject.sent).toMatchObject([2, 3, 4].map((to) => ({ to, rumors })))
  })
})

describe('probes', () => {
  test('get a nack from a relay, and still an ack that comes later', () => {
    const subject = new Subject(3)
    subject.silent.add(3)
    subject.receive(2, { kind: Kind.pingRequest, sequence: 77, target: 3 })
    subject.run(200)
    subject.receive(3, { kind: Kind.ack, sequence: subject.sent[0]?.sequence ?? 0, target: 3 })
    expect(subject.sent.filter(({ sequence }) => sequence === 77)).toMatchObject([
      { to: 2, kind: Kind.nack, target: 3 },
      { to: 2, kind: Kind.ack, target: 3 },
    ])
  })

  test('reach every member in two intervals each', () => {
    const subject = new Subject(10)
    subject.run(9 * 2 * 300)
    expect(new Set(subject.sentOfKind(Kind.ping).map(({ to }) => to)).size).toBe(9)
  })

  test('slow down while this member is unhealthy, and speed up again', () => {
    const subject = new Subject(3)
    for (let incarnation = 0; incarnation < 20; incarnation++) subject.hear(2, SELF, suspect, incarnation)
    subject.run(10_000)
    const timesMs = subject.sentOfKind(Kind.ping).map(({ atMs }) => atMs)
    const gapsMs = timesMs.slice(1).map((atMs, index) => atMs - (timesMs[index] as number))
    expect([gapsMs[0], gapsMs.at(-1)]).toEqual([900, 300])
  })
})

describe('rumors', () => {
  test('are capped per message and sent a limited number of times', () => {
    const subject = new Subject(7, { maxRumorsPerMessage: 2 })
    subject.run(100)
    for (const member of [3, 4, 5]) subject.hear(2, member, alive, 1)
    subject.run(2000)
    expect(Math.max(...subject.sent.map(({ rumors }) => rumors.length))).toBe(2)
    expect([3, 4, 5].map((member) => subject.rumorsSentAbout(member).length)).toEqual([6, 6, 6])
    subject.sent.length = 0
    subject.run(2000)
    expect(subject.sentOfKind(Kind.rumors)).toEqual([])
  })

  test('that have run their course still come with a sync', () => {
    const subject = new Subject(3)
    subject.hear(2, 3, alive, 6)
    subject.run(2000)
    subject.receive(2, { kind: Kind.sync })
    expect(subject.sentOfKind(Kind.syncReply)[0]?.rumors).toMatchObject([
      { member: SELF },
      { member: 3, status: alive, incarnation: 6 },
    ])
  })

  test('of an unknown status change nothing', () => {
    const subject = new Subject(3)
    subject.hear(2, 3, 7, 5)
    subject.hear(2, SELF, 7, 5)
    subject.run(1000)
    expect(subject.changes).toEqual([])
    expect(subject.sentOfKind(Kind.rumors)).toEqual([])
  })
})

test('no messages can bury a member at once, or bring out one that does not fit the wire', () => {
  const id = fc.integer({ min: 0, max: 5 })
  const incarnation = fc.constantFrom(0, 1, 2, -1, 0.5, 2 ** 32 - 1, 2 ** 32, Number.NaN)
  const rumor = fc.record({ member: id, status: fc.nat(4), incarnation, from: id })
  const message = fc.record({ kind: fc.nat(9), sequence: fc.nat(5), target: id, rumors: fc.array(rumor) })
  fc.assert(
    fc.property(fc.array(fc.tuple(id, message), { maxLength: 25 }), (messages) => {
      const subject = new Subject(4)
      for (const [from, content] of messages) {
        subject.receive(from, content)
        subject.run(100)
      }
      expect(subject.changes.filter(({ status }) => status === dead)).toEqual([])
      for (const { to, rumors } of subject.sent) {
        expect([2, 3, 4]).toContain(to)
        for (const { incarnation } of rumors) expect(incarnation >>> 0).toBe(incarnation)
      }
    }),
    { seed: 1 },
  )
})

test.each([{ relays: 0 }, { stallMs: Number.NaN }, { minSuspicionMs: 9000 }, { maxHealthMultiplier: 0.5 }])(
  'the settings %o are refused',
  (settings) => {
    expect(() => new Subject(2, settings)).toThrow(RangeError)
  },
)
