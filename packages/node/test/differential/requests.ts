// The arguments of a call. `places` has the two origins that the test serves, and no URL leads elsewhere.
import { BODIES } from './bodies'
import { HEADERS } from './headers'

const byValue = (...values) => Object.fromEntries(values.map((it) => [`${it}`, () => it]))

export const TARGETS = {
  query: ({ home }) => `${home}/a/b?c=d&e`,
  'no path': ({ home }) => home,
  'bare question mark': ({ home }) => `${home}/a?`,
  fragment: ({ home }) => `${home}/a?b#c`,
  'bare hash': ({ home }) => `${home}/a?#`,
  unescaped: ({ home }) => `${home}/é b/%zz|^?ü='"`,
  dots: ({ home }) => `${home}//a/../b/./%2e%2e/c`,
  padded: ({ home }) => ` ${home.toUpperCase()}\\a\tb\n`,
  'closed port': ({ closed }) => `${closed}/`,
  relative: () => '/a',
  empty: () => '',
  credentials: ({ home }) => home.replace('//', '//ann:secret@'),
  'ftp:': ({ home }) => home.replace('http', 'ftp'),
  'about:': () => 'about:blank',
  'data: text': () => 'data:,h%C3%A9llo#fragment',
  'data: base64': () => 'data:application/json;base64,eyJhIjoxfQ==',
  'data: malformed': () => 'data:;base64,%%%',
  'blob:': ({ blob }) => blob,
  'blob: unknown': () => 'blob:nodedata:unknown',
}

export const METHODS = byValue(
  ...['GET', 'get', 'HEAD', 'head', 'POST', 'post', 'PUT', 'DELETE', 'delete', 'OPTIONS', 'PATCH'],
  ...['Patch', 'PROPFIND', 'QUERY', 'CONNECT', 'trace', 'TRACK', 'a b', '', null, 7],
)

const POLICIES = [
  ...['', 'no-referrer', 'no-referrer-when-downgrade', 'same-origin', 'origin', 'strict-origin'],
  ...['origin-when-cross-origin', 'strict-origin-when-cross-origin', 'unsafe-url'],
]

/** The values of each option but `method`, `headers` and `body`. */
export const OPTIONS = {
  redirect: byValue('follow', 'manual', 'error'),
  cache: byValue('default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'),
  mode: byValue('cors', 'no-cors', 'same-origin'),
  credentials: byValue('omit', 'same-origin', 'include'),
  keepalive: byValue(true, false),
  referrerPolicy: byValue(...POLICIES),
  referrer: {
    'same origin': ({ home }) => `${home}/from?a=b#c`,
    'other origin': ({ away }) => `${away.replace('//', '//ann:secret@')}/from`,
    secure: ({ home }) => `${home.replace('http', 'https')}/from`,
    long: ({ home }) => `${home}/${'a'.repeat(4100)}`,
    URL: ({ home }) => new URL(`${home}/from?`),
    padded: ({ home }) => ` ${home}/from`,
    ...byValue('', 'about:client', 'data:,a'),
  },
  integrity: {
    right: ({ hash }) => `sha256-${hash('sha256')}`,
    wrong: () => `sha256-${'A'.repeat(43)}=`,
    'strongest right': ({ hash }) => `sha256-AAAA sha512-${hash('sha512')}`,
    'strongest wrong': ({ hash }) => `sha256-${hash('sha256')} sha384-AAAA`,
    'one of two': ({ hash }) => `sha384-AAAA sha384-${hash('sha384')}`,
    base64url: ({ hash }) => `sha512-${hash('sha512', 'base64url')}`,
    'unknown algorithm': () => 'md5-AAAA',
    empty: () => '',
  },
}

/** Each spoils `init`, or gives another in its place. */
export const ODD_INITS = {
  null: () => null,
  text: () => 'init',
  number: () => 1,
  inherited: (init) => Object.create(init),
  'unknown option': (init) => ({ ...init, colour: 'red' }),
  'undefined options': (init) => ({ method: undefined, redirect: undefined, ...init }),
  'null signal': (init) => ({ signal: null, ...init }),
  ...Object.fromEntries(
    [
      ...['redirect', 'cache', 'mode', 'credentials', 'referrerPolicy', 'referrer', 'signal'].map(
        (name) => [name, 'bogus'],
      ),
      ['mode', 'navigate'],
      ['redirect', null],
      ['signal', {}],
    ].map(([name, value]) => [`${name}: ${value}`, (init) => ({ ...init, [name]: value })]),
  ),
}

export const INPUTS = {
  text: (url, init) => [url, init],
  URL: (url, init) => [URL.canParse(url) ? new URL(url) : url, init],
  'object with toString': (url, init) => [{ toString: () => url }, init],
  Request: (url, init) => [new Request(url, init)],
  'Request and empty init': (url, init) => [new Request(url, init), {}],
  'Request and undefined options': (url, init) => [
    new Request(url, init),
    { method: undefined, headers: undefined, body: undefined, signal: undefined },
  ],
  'Request and other headers': (url, init) => [new Request(url, init), { headers: { b: '2' } }],
  'Request and another body': (url, init) => [new Request(url, init), { body: 'other' }],
  'Request and GET': (url, init) => [new Request(url, init), { method: 'GET' }],
  'Request under init': (url, init) => [new Request(url, { headers: { a: '1' } }), init],
  'Request as init': (url, init) => [url, new Request(url, init)],
  'used Request': (url, init) => {
    const request = new Request(url, init)
    request.body?.cancel().catch(() => {})
    return [request]
  },
  null: (_url, init) => [null, init],
  undefined: () => [],
  number: (_url, init) => [7, init],
}

export function argumentsOf(plan, places, signal) {
  const init = signal ? { signal } : {}
  if (plan.method !== undefined) init.method = METHODS[plan.method]()
  if (plan.headers) init.headers = HEADERS[plan.headers]()
  if (plan.body) Object.assign(init, { body: BODIES[plan.body](), duplex: 'half' })
  for (const [name, values] of Object.entries(OPTIONS))
    if (plan[name] !== undefined) init[name] = values[plan[name]](places)
  const url = plan.target ? TARGETS[plan.target](places) : `${places.home}/a/b`
  const given = plan.init ? ODD_INITS[plan.init](init) : init
  try {
    return INPUTS[plan.input ?? 'text'](url, given)
  } catch {
    // No Request can be made of these arguments, so they are passed as they are.
    return [url, given]
  }
}
