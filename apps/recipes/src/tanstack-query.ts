import { type UseQueryResult, useQuery } from '@tanstack/react-query'
import { api, type User } from './api'

/** Loads a user through the nearest `QueryClientProvider`. */
export function useUser(id: number): UseQueryResult<User> {
  return useQuery({
    queryKey: ['user', id],
    queryFn: async ({ signal }) => (await api.getUser({ pathParams: { id }, signal })).data,
  })
}
