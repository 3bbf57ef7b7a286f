import type { Plugin } from '@kit/core'

/** Says which customer a call is for. */
export function tenant(fallback: string): Plugin<{ tenant?: string | false }> {
  return {
    name: 'tenant',
    wrap: (next) => (request) =>
      next({
        ...request,
        headers: { ...request.headers, 'x-tenant': request.options.tenant || fallback },
        // So that a cache keeps the tenants apart.
        secrets: [...request.secrets, 'x-tenant'],
      }),
  }
}
