import { useEffect } from 'react'
import useSWR, { type SWRResponse } from 'swr'
import { api, type User } from './api'

const shares = new Map<number, { subscribers: number; controller: AbortController }>()

function shareOf(id: number): { subscribers: number; controller: AbortController } {
  const share = shares.get(id) ?? { subscribers: 0, controller: new AbortController() }
  shares.set(id, share)
  return share
}

/** Loads a user, and cancels the call when the last component that wants it has gone. */
export function useUser(id: number): SWRResponse<User, Error> {
  useEffect(() => {
    const share = shareOf(id)
    share.subscribers++
    return () => {
      // Deferred, so that StrictMode's second mount or a replacing component is counted first.
      queueMicrotask(() => {
        if (--share.subscribers > 0) return
        shares.delete(id)
        share.controller.abort()
      })
    }
  }, [id])

  const result = useSWR(['user', id], async () => {
    const { signal } = shareOf(id).controller
    return (await api.getUser({ pathParams: { id }, signal })).data
  })
  // SWR caches the abort as an error, which the next subscriber would see while it loads.
  return result.error?.name === 'AbortError' ? { ...result, error: undefined } : result
}
