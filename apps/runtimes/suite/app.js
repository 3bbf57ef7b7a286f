import { route } from './routes.js'
import { runCase } from './run.js'

/** The server that every runtime but the browser runs. */
export async function app(request, version) {
  const { pathname, searchParams } = new URL(request.url)
  if (pathname === '/route') return route(request)
  if (pathname === '/case') return new Response(await runCase(Object.fromEntries(searchParams)))
  return new Response(version)
}
