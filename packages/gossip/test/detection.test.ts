import { expect, test } from 'vitest'
import { Cluster } from './support/cluster.ts'
import { type Detection, detectKill, detectSplit, observe, seeds, split } from './support/faults.ts'

const KILLED_WITHIN_MS = 1500
const SILENT_WITHIN_MS = 5300
const SILENT_NOT_BEFORE_MS = 3000

function seedsFor(size: number): number[] {
  return seeds(size > 10 ? 1 : 40)
}

function expectSilenceDetected({ earliestMs, latestMs, wrongVerdicts }: Detection, seed: number): void {
  expect(earliestMs, `seed ${seed}`).toBeGreaterThanOrEqual(SILENT_NOT_BEFORE_MS)
  expect(latestMs, `seed ${seed}`).toBeLessThanOrEqual(SILENT_WITHIN_MS)
  expect(wrongVerdicts, `seed ${seed}`).toBe(0)
}

test.each([2, 3, 5, 10, 100])('every survivor of %d soon buries a killed process', (size) => {
  for (const seed of seedsFor(size)) {
    const { latestMs, wrongVerdicts } = detectKill(size, seed)
    expect(latestMs, `seed ${seed}`).toBeLessThanOrEqual(KILLED_WITHIN_MS)
    expect(wrongVerdicts, `seed ${seed}`).toBe(0)
  }
})

// To the others, a member that is cut off alone is a silent one.
test.each([
  ['1|1', 'both'],
  ['1|2', 'both'],
  ['1|4', 'both'],
  ['1|9', 'both'],
  ['1|99', 'both'],
  ['3|2', 'both'],
  ['2|2|1', 'both'],
  ['50|50', 'both'],
  ['1|1', 'one'],
  ['1|4', 'one'],
  ['4|1', 'one'],
  ['3|2', 'one'],
  ['2|3', 'one'],
] as const)('in a %s split (ways cut: %s) each side buries the others in time', (shape, ways) => {
  const sizes = shape.split('|').map(Number)
  for (const seed of seedsFor(sizes.reduce((sum, size) => sum + size))) {
    expectSilenceDetected(detectSplit(sizes, ways, seed), seed)
  }
})

test('a split that returns after a heal is detected as fast', () => {
  for (const seed of seedsFor(5)) {
    const cluster = new Cluster(5, seed)
    observe(cluster, split(cluster, [1, 4]))
    cluster.link = () => 'open'
    cluster.clock.run(5000)
    expectSilenceDetected(observe(cluster, split(cluster, [1, 4])), seed)
  }
})

test('a refusal that proved wrong does not slow the verdict on a later kill', () => {
  for (const seed of seedsFor(5)) {
    const cluster = new Cluster(5, seed)
    const victim = cluster.member(0)
    cluster.refuse(cluster.member(1), victim)
    cluster.clock.run(1000)
    cluster.kill(victim, () => true)
    const { latestMs } = observe(cluster, (observer, subject) => subject === victim && observer !== victim)
    expect(latestMs, `seed ${seed}`).toBeLessThanOrEqual(KILLED_WITHIN_MS)
  }
})
