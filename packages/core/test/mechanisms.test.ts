import { BoundedMap, createOwner, streamFrom, within } from '@kit/core/plugin'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { deferred, hang, rejection } from '#test'

describe('BoundedMap', () => {
  it('drops the entry that was set longest ago', () => {
    const map = new BoundedMap(2).set('a', 1).set('b', 2).set('a', 3).set('c', 4)
    expect([...map]).toEqual([
      ['a', 3],
      ['c', 4],
    ])
  })

  it('keeps its weight through every change, and takes no value over its limit', () => {
    const map = new BoundedMap(10, (size) => size).set('a', 4).set('b', 4).set('c', 5)
    expect([[...map.keys()], map.weight]).toEqual([['b', 'c'], 9])
    expect([[...map.set('c', 11).keys()], map.weight]).toEqual([['b'], 4])
    expect([map.delete('b'), map.delete('b'), map.weight]).toEqual([true, false, 0])
    map.set('d', 3).clear()
    expect(map.weight).toBe(0)
  })
})

describe('waits', () => {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => {
    expect(vi.getTimerCount()).toBe(0)
    vi.useRealTimers()
  })

  it('ends within at the result, the time limit or the abort', async () => {
    expect(await within(100, Promise.resolve('done'))).toBe('done')
    expect(await rejection(within(100, Promise.reject('failed')))).toBe('failed')
    expect(await rejection(within(100, hang(), AbortSignal.abort('gone')))).toBe('gone')
    const late = within(100, hang())
    await vi.advanceTimersByTimeAsync(100)
    expect(await late).toBeUndefined()
  })

  it('waits for a slow owner that is still there', async () => {
    const [owner, work] = [createOwner(), deferred()]
    const waiting = owner.wait((done) => work.promise.then(done))
    await vi.advanceTimersByTimeAsync(60_000)
    work.resolve('done')
    expect([await waiting, owner.isGone]).toEqual(['done', false])
  })

  it('gives up within two seconds on an owner that runs no more tasks', async () => {
    const owner = createOwner()
    const waiting = owner.wait(() => {})
    await vi.advanceTimersByTimeAsync(0)
    owner.run = () => {}
    await vi.advanceTimersByTimeAsync(2000)
    expect([await waiting, owner.isGone]).toEqual([undefined, true])
  })
})

it('streams from a reader without reading ahead, and passes on a cancel', async () => {
  const reader = { read: vi.fn(async () => ''), cancel: vi.fn() }
  const stream = streamFrom(reader).getReader()
  expect(await stream.read()).toEqual({ done: false, value: '' })
  await stream.cancel('enough')
  expect([reader.read.mock.calls.length, reader.cancel.mock.calls]).toEqual([1, [['enough']]])
})
