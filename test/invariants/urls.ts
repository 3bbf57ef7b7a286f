// The URLs of the fake service, and how it reads them.

export const API = 'https://api.example.com'
export const MIRROR = 'https://mirror.example.net'

/** Redirects lead only forward, so they never loop. */
const NEXT_PATH = { '/draft': '/doc', '/doc': '/archive' }
const CREDENTIAL_PARAMS = ['api_key', 'access_token']

/** What a URL asks for, whoever asks. A page cursor is part of that, and a credential is not. */
export function resourceOf(url) {
  const { origin, pathname, searchParams } = new URL(url, API)
  const query = [...searchParams].filter(([name]) => !CREDENTIAL_PARAMS.includes(name))
  return origin + pathname + (query.length ? `?${new URLSearchParams(query)}` : '')
}

/** Where a redirect from `url` leads, if there can be one. Only the API is shown credentials. */
export function locationFor(url, leavesOrigin) {
  const { origin, pathname, search } = new URL(url)
  if (origin !== API || !NEXT_PATH[pathname]) return undefined
  return leavesOrigin ? resourceOf(`${MIRROR}/doc${search}`) : NEXT_PATH[pathname] + search
}

/** The visitors whom a URL or a credential names. */
export const visitorsIn = (text) => [...new Set(text.match(/\b(ann|bob|cy)\b/g))]
