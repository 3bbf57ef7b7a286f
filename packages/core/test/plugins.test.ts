import { createClient } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'

const echo = async (url, init) => Response.json({ url, ...init })

function tracer() {
  const trail = []
  const plugin = (name, order, label = name) => ({
    name,
    order,
    wrap: (next) => (request) => {
      trail.push(label)
      return next(request)
    },
  })
  return { trail, plugin }
}

describe('plugins', () => {
  it('run by order, after those that have none', async () => {
    const { trail, plugin } = tracer()
    const plugins = [plugin('inner', 900), plugin('z'), plugin('outer', 100), plugin('a')]
    await createClient({ fetchHandler: echo, plugins })('/x')
    expect(trail).toEqual(['z', 'a', 'outer', 'inner'])
    expect(plugins[0].name).toBe('inner')
  })

  it('are turned off by false, hooks included', async () => {
    const { trail, plugin } = tracer()
    const hooks = { before: () => trail.push('hook') }
    const client = createClient({
      fetchHandler: echo,
      plugins: [{ ...plugin('a'), hooks }, plugin('b')],
    })
    await client('/x', { a: false })
    await client('/x')
    expect(trail).toEqual(['b', 'hook', 'a', 'b'])
  })

  it('add members whose getters stay live', () => {
    let count = 0
    const members = {
      get count() {
        return count
      },
    }
    const client = createClient({ plugins: [{ name: 'counter', members }] }).extend({})
    count = 2
    expect(client.count).toBe(2)
  })
})

describe('extend', () => {
  it('merges headers, keeps the rest and leaves its parent alone', async () => {
    const parent = createClient({ fetchHandler: echo, baseUrl: '/v1', headers: { a: '1', b: '1' } })
    const child = parent.extend({ baseUrl: undefined, headers: { A: undefined, c: '2' } })
    expect(await (await child('/x')).json()).toEqual({ url: '/v1/x', headers: { b: '1', c: '2' } })
    expect(await (await parent('/x')).json()).toEqual({ url: '/v1/x', headers: { a: '1', b: '1' } })
  })

  it('replaces a plugin of the same name, with its hooks', async () => {
    const { trail, plugin } = tracer()
    const before = vi.fn()
    const parent = createClient({
      fetchHandler: echo,
      plugins: [{ ...plugin('a', 1, 'old'), hooks: { before } }, plugin('b', 2)],
    })
    await parent.extend({ plugins: [plugin('a', 1, 'new')] })('/x')
    expect(trail).toEqual(['new', 'b'])
    expect(before).not.toHaveBeenCalled()
  })
})
