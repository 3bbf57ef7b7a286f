import { createApi, typed } from '@kit/api'

export interface User {
  id: number
  name: string
}

export const api = createApi({
  baseUrl: 'https://api.example.com',
  endpoints: { getUser: { path: '/users/:id', response: typed<User>() } },
})
