import { both, type Fail, ignore, race, type Stop } from './abort'
import { isReplayable, REFILL, type Refilled } from './platform/bodies'
import { type NodeStream, watchNodeStream } from './platform/node-stream'
import { unwrap } from './platform/sveltekit'
import { watchWebStream } from './watch-stream'

/**
 * Called as each wait of a call begins. It may `abort` the call until the function it returns is
 * called. The wait is for the `headers`, for the whole `body` (as in `json()`), for a `stream` to
 * end, or, within that, for its next `chunk`.
 */
export type Watcher = (abort: Fail, wait: 'headers' | 'body' | 'stream' | 'chunk') => Stop

interface BodyState {
  watcher: Watcher
  /** Once a whole read has begun, the runtime's own calls to `text()` or `body` pass through. */
  reading?: boolean
  stream?: unknown
}

// A registered symbol, so that the ESM and CJS copies of this module see one state.
const STATE: unique symbol = Symbol.for('kit.body')
type Watched = Refilled & { [STATE]?: BodyState }

export const WHOLE_READS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const

/**
 * Puts every read of the body under `watcher`. The methods are replaced on the response itself,
 * because runtimes accept only a real `Response` from a route or in a cache.
 */
export function watchBody(response: Response, watcher: Watcher): Response {
  const target: Watched = unwrap(response)
  const known = target[STATE]
  if (known) {
    known.watcher = bothWatchers(known.watcher, watcher)
    return response
  }

  // A frozen mock cannot be changed, and has no connection to wait for.
  if (!Object.isExtensible(target)) return response

  const state: BodyState = { watcher }
  target[STATE] = state
  for (const name of WHOLE_READS) {
    const read: (() => Promise<unknown>) | undefined = target[name]
    if (typeof read !== 'function') continue
    const watched = () =>
      (target[REFILL]?.standIn()?.[name]() ??
        readWatched(target, () => read.call(target), true)) as Promise<never>
    // A test may go on to inspect its spy, whose records are properties of the function.
    if ('mock' in read) Object.setPrototypeOf(watched, read)
    target[name] = watched
  }
  const { clone } = target
  if (clone)
    target.clone = () =>
      target[REFILL]?.standIn()?.clone() ?? watchBody(clone.call(target), state.watcher)
  if (!Object.hasOwn(target, 'body'))
    Object.defineProperty(target, 'body', { get: getBody, configurable: true })
  return response
}

/**
 * Runs `read` as the whole-body read of `response`, so that its timeouts apply.
 *
 * @param isLast Nothing will be read after this. Node keeps a response until its next full collection,
 * and through its watcher it would keep the whole call.
 */
export function readWatched<T>(
  response: Watched,
  read: () => Promise<T>,
  isLast?: boolean,
): Promise<T> {
  const state = response[STATE]
  if (!state || state.reading) return read()
  return race(
    (fail) => state.watcher(fail, 'body'),
    () => {
      state.reading = true
      if (isLast) state.watcher = unwatched
      return read()
    },
  )
}

/**
 * Runs the clock that `timeout` keeps for a whole read of `response`, until the returned function is
 * called. It is for a plugin that reads in chunks for a caller who has called `json()` on a copy.
 */
export function timeWholeRead(response: Response, onTimeout: Fail): Stop {
  const state = (response as Watched)[STATE]
  let stop: Stop = ignore
  const untilStopped = (): Promise<void> =>
    new Promise((resolve) => {
      stop = resolve
    })
  if (state) race((fail) => state.watcher(fail, 'body'), untilStopped).catch(onTimeout)
  return stop
}

/** Whether `watchBody` has replaced every way to read the body. A frozen response has kept them. */
export function isFullyWatched(response: Response): boolean {
  return Object.getOwnPropertyDescriptor(response, 'body')?.get === getBody
}

/** Puts `copy` under the watchers of `source`, whose body it carries. */
export function inheritWatchers(copy: Response, source: Watched): Response {
  const state = source[STATE]
  return state ? watchBody(copy, state.watcher) : copy
}

/** Not a closure in `watchBody`, where the response's methods would share it and keep `outer` alive. */
function bothWatchers(inner: Watcher, outer: Watcher): Watcher {
  return (abort, wait) => both(inner(abort, wait), outer(abort, wait))
}

function unwatched(): Stop {
  return ignore
}

function getBody(this: Watched): unknown {
  const standIn = this[REFILL]?.standIn()
  if (standIn) return standIn.body
  const state = this[STATE] as BodyState
  const open = () => Reflect.get(Object.getPrototypeOf(this), 'body', this)
  const body: ReadableStream | NodeStream | null | undefined = open()
  // jest-fetch-mock's body is a Buffer, which cannot stall.
  if (!body || state.reading || isReplayable(body)) return body
  const watcher: Watcher = (abort, wait) => state.watcher(abort, wait)
  if ('pipe' in body) {
    if (state.stream !== body) watchNodeStream(body, watcher)
    state.stream = body
  }
  state.stream ??= watchWebStream(open, watcher)
  return state.stream
}
