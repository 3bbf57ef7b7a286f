import type { RequestHandler } from './$types'

/** Headers, and a body that never ends. */
export const GET: RequestHandler = () => new Response(new ReadableStream())
