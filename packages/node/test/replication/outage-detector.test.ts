import { expect, it } from 'vitest'
import { OutageDetector } from '../../src/replication/serving/outage-detector.ts'

/** Frames are `[sent, arrived, bytes, this member's ticks by then]`, and ticks run on time unless given. */
function heldUp(frames) {
  const detector = new OutageDetector(0)
  return frames.map(([sentMs, nowMs, bytes = 0, tick = Math.floor(nowMs / 100)]) =>
    detector.wasHeldUp(sentMs, bytes, nowMs, tick),
  )
}

it.for([
  [
    'every frame that waited out an outage',
    [
      [0, 1],
      [100, 2_000],
      [900, 2_000],
      [2_001, 2_002],
    ],
    [false, true, true, false],
  ],
  [
    'no frame after a quiet spell',
    [
      [0, 1],
      [5_000, 5_001],
    ],
    [false, false],
  ],
  [
    'no frame of a backlog',
    [
      [0, 100],
      [1, 300],
      [2, 500],
      [3, 700],
    ],
    [false, false, false, false],
  ],
  [
    'no frame that waited for this member',
    [
      [0, 1],
      [2, 1_500, 0, 1],
    ],
    [false, false],
  ],
  [
    'no large frame on a slow link',
    [
      [0, 1],
      [2, 5_000, 16_000_000],
    ],
    [false, false],
  ],
  [
    'only the first try on a link with a long delay',
    [
      [0, 600],
      [1_200, 1_800],
      [9_000, 9_600],
    ],
    [true, false, false],
  ],
])('turns back %s', ([, frames, expected]) => {
  expect(heldUp(frames)).toEqual(expected)
})
