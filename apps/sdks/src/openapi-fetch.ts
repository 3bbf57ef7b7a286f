import { type Client, createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import createOpenApiClient, { type Client as OpenApiClient } from 'openapi-fetch'
import type { paths, User } from './schema'

export function createUsersApi(
  baseUrl: string,
  base: Client = createClient(),
): OpenApiClient<paths> {
  return createOpenApiClient<paths>({ baseUrl, fetch: base.extend(recommended()) })
}

export async function peekUser(api: OpenApiClient<paths>, id: number): Promise<User | undefined> {
  const { data } = await api.GET('/users/{id}', {
    params: { path: { id } },
    timeout: 500,
    retry: false,
  })
  return data
}
