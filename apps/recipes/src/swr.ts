import useSWR, { type SWRResponse } from 'swr'
import { api, type User } from './api'

/** Loads a user. A call outlives its components, and its answer goes to SWR's cache. */
export function useUser(id: number): SWRResponse<User, Error> {
  return useSWR(['user', id], async () => (await api.getUser({ pathParams: { id } })).data)
}
