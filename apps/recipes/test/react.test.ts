import './dom'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, render } from '@testing-library/react'
import { createElement as h } from 'react'
import { SWRConfig } from 'swr'
import { afterEach, describe, expect, it } from 'vitest'
import { useUser as withEffect } from '../src/react'
import { useUser as withSwr } from '../src/swr'
import { useUser as withCancellingSwr } from '../src/swr-cancel'
import { useUser as withQuery } from '../src/tanstack-query'
import { eventually, serveUsers } from './users'

afterEach(cleanup)

const recipes = [
  { name: 'React', useUser: withEffect, cancels: true, shares: false },
  { name: 'TanStack Query', useUser: withQuery, cancels: true, shares: true },
  { name: 'SWR', useUser: withSwr, cancels: false, shares: true },
  { name: 'SWR with cancellation', useUser: withCancellingSwr, cancels: true, shares: true },
]

describe.each([false, true])('with StrictMode %s', (reactStrictMode) => {
  describe.each(recipes)('$name', ({ useUser, cancels, shares }) => {
    /** Shows a component for each `key: id`, and records what every render showed. */
    function mount(ids) {
      const renders = new Set()
      const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
      const cache = new Map()
      const value = { provider: () => cache, shouldRetryOnError: false }
      const wrapper = ({ children }) =>
        h(QueryClientProvider, { client }, h(SWRConfig, { value }, children))

      function Profile({ id }) {
        const { data, error } = useUser(id)
        const text = error ? `${error.name} ${error.status}` : (data?.name ?? 'loading')
        renders.add(`${id}: ${text}`)
        return text
      }
      const profiles = (ids) => Object.entries(ids).map(([key, id]) => h(Profile, { key, id }))
      const { container, rerender } = render(profiles(ids), { wrapper, reactStrictMode })
      return {
        renders: () => [...renders],
        update: (ids) => rerender(profiles(ids)),
        shows: (text) => eventually(() => expect(container.textContent).toBe(text)),
      }
    }

    it('shows a failure', async () => {
      const server = await serveUsers()
      const view = mount({ a: 1 })
      await server.answer(1, 404)
      await view.shows('HttpError 404')
    })

    it('never shows the old user under a new id', async () => {
      const server = await serveUsers()
      const view = mount({ a: 1 })
      await server.answer(1)
      await view.shows('user 1')
      view.update({ a: 2 })
      await server.answer(2)
      await view.shows('user 2')
      expect(view.renders()).toEqual(['1: loading', '1: user 1', '2: loading', '2: user 2'])
    })

    if (shares) {
      it('keeps the call for a subscriber that remains', async () => {
        const server = await serveUsers()
        const view = mount({ a: 1, b: 1 })
        const call = await server.pending(1)
        view.update({ b: 1 })
        await server.answer(1)
        await view.shows('user 1')
        expect(server.requests.at(-1)).toBe(call)
      })
    }

    if (cancels) {
      it('closes the connection on unmount, and loads afresh on the next mount', async () => {
        const server = await serveUsers()
        const view = mount(shares ? { a: 1, b: 1 } : { a: 1 })
        const call = await server.pending(1)
        view.update({})
        await eventually(() => expect(call.closed).toBe(true))
        view.update({ a: 1 })
        await server.answer(1)
        await view.shows('user 1')
        expect(view.renders()).toEqual(['1: loading', '1: user 1'])
      })

      it('closes the connection when the id changes', async () => {
        const server = await serveUsers()
        const view = mount({ a: 1 })
        const call = await server.pending(1)
        view.update({ a: 2 })
        await eventually(() => expect(call.closed).toBe(true))
        await server.answer(2)
        await view.shows('user 2')
        expect(view.renders()).toEqual(['1: loading', '2: loading', '2: user 2'])
      })

      it('loads for a component that replaces another in one commit', async () => {
        const server = await serveUsers()
        // StrictMode's second mount of an SWR provider forgets calls in flight, so it goes first.
        const view = mount({})
        view.update({ a: 1 })
        const call = await server.pending(1)
        view.update({ b: 1 })
        const handsOver = useUser === withCancellingSwr
        if (!handsOver) await eventually(() => expect(call.closed).toBe(true))
        await server.answer(1)
        await view.shows('user 1')
        expect(server.requests.at(-1) === call).toBe(handsOver)
        expect(view.renders()).toEqual(['1: loading', '1: user 1'])
      })
    }
  })
})
