import { expect, test } from 'vitest'
import { Lifecycle, Parts } from '../../src/base/runtime/lifecycle.ts'

function rig() {
  const steps = []
  const timers = []
  const deferred = []
  const runtime = {
    now: () => 7,
    after: (_delayMs, task) => timers.push(task),
    defer: (task) => deferred.push(task),
    stop: () => steps.push('runtime stops'),
  }
  const part = (name) => ({
    adopt: (change) => steps.push(`${name} adopts ${change}`),
    tick: (nowMs) => steps.push(`${name} ticks at ${nowMs}`),
    review: () => steps.push(`${name} reviews`),
    stop: () => steps.push(`${name} stops`),
  })
  const lifecycle = new Lifecycle(runtime)
  lifecycle.start([part('a'), {}, new Parts([part('b')])])
  const run = (tasks) => tasks.splice(0).map((task) => task())
  return { lifecycle, steps, tick: () => run(timers), endTurn: () => run(deferred) }
}

test('all parts tick in order before any reviews, again and again', () => {
  const { steps, tick } = rig()
  tick()
  tick()
  const round = ['a ticks at 7', 'b ticks at 7', 'a reviews', 'b reviews']
  expect(steps).toEqual([...round, ...round])
})

test('a new layout and any number of requests share one review, later in the turn', () => {
  const { lifecycle, steps, endTurn } = rig()
  lifecycle.adopt('layout')
  lifecycle.requestReview()
  expect(steps.splice(0)).toEqual(['a adopts layout', 'b adopts layout'])
  endTurn()
  expect(steps).toEqual(['a reviews', 'b reviews'])
})

test('reviews outlast the ticks, and parts stop in reverse', () => {
  const { lifecycle, steps, tick, endTurn } = rig()
  lifecycle.stopTicking()
  tick()
  lifecycle.requestReview()
  endTurn()
  lifecycle.stop()
  expect(steps).toEqual(['a reviews', 'b reviews', 'runtime stops', 'b stops', 'a stops'])
})
