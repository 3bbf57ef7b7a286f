import { useEffect, useState } from 'react'
import { api, type User } from './api'

/** Loads a user. Both `data` and `error` are undefined until the call settles. */
export function useUser(id: number): { data?: User; error?: Error } {
  const [state, setState] = useState<{ id: number; data?: User; error?: Error }>()

  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    api.getUser({ pathParams: { id }, signal }).then(
      ({ data }) => signal.aborted || setState({ id, data }),
      (error) => signal.aborted || setState({ id, error }),
    )
    return () => controller.abort()
  }, [id])

  // The render with a new id comes before its effect, while the state is still the old id's.
  return state?.id === id ? state : {}
}
