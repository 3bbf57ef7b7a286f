import { checkList, type Hooks, type KitRequest, type Plugin } from '@kit/core'
import { type CallRecord, recordOf, type Timings, whenTimed } from '@kit/core/plugin'
import { quietly } from './failure'
import { type LogRecord, type Notes, toLogRecord } from './record'
import type { RequestIdHooks } from './request-id'

const LEVELS = ['info', 'warn', 'error'] as const
/** How many attempts' timings are kept for a call, since a poll may go on for ever. */
const MAX_TIMED = 16
type Level = (typeof LEVELS)[number]
type Write = (record: LogRecord, level: Level) => unknown

/** The options of {@link logger}. */
export interface LoggerOptions {
  /** A logger whose methods take the record first, as pino's do, or a function. Default: `console`. */
  log?: Record<Level, (record: LogRecord, message: string) => unknown> | Write | undefined
  /** The query parameters whose values may be shown. A credential never is. Default: none. */
  showQuery?: readonly string[] | undefined
}

/**
 * Writes one record for each call, however many attempts it took. A logger that throws, rejects or
 * hangs has no effect on the call.
 *
 * @example
 * const client = createClient({ plugins: [logger({ log: pino(), showQuery: ['page'] })] })
 */
export function logger(options: LoggerOptions = {}): Plugin<{ logger?: false | undefined }> {
  if ('info' in options) throw new TypeError('logger takes options: write logger({ log })')
  const { log = console, showQuery = [] } = options
  checkList('logger showQuery', showQuery, 'string')
  const write = writerFor(log)
  const notes = new WeakMap<CallRecord, Notes>()
  function note(request: KitRequest, facts: Notes): void {
    const call = recordOf(request)
    notes.set(call, { ...notes.get(call), ...facts })
  }

  const hooks: Hooks & RequestIdHooks = {
    onRequestId: (request, { id }) => note(request, { requestId: id }),
    onCache: (request, { status }) => note(request, { cache: status }),
    // Unlike `wrap`, this also sees a call that a hook failed or that was aborted from the start.
    onComplete(request, response, error) {
      quietly(() => {
        const ending = { ...notes.get(recordOf(request)), response, error }
        const record = toLogRecord(request, ending, showQuery)
        return write(record, levelOf(record))
      })
    },
  }
  return {
    name: 'logger',
    // The duration covers even the plugins that have no order.
    order: Number.MIN_SAFE_INTEGER,
    wrap: (next) =>
      function withLogger(request) {
        const timed: Timings[] = []
        note(request, { startedAt: performance.now(), timed })
        function keep(timings: Timings): void {
          if (timed.push(timings) > MAX_TIMED) timed.shift()
        }
        return next(whenTimed(request, keep))
      },
    hooks,
  }
}

function writerFor(log: NonNullable<LoggerOptions['log']>): Write {
  if (typeof log === 'function') return log
  if (!LEVELS.every((level) => typeof log?.[level] === 'function')) {
    throw new TypeError('logger log must be a function, or have info, warn and error methods')
  }
  // The message is not the console's first argument, where a `%` in the URL would be a format.
  return log === console
    ? (record, level) => console[level]('%s', messageOf(record), record)
    : (record, level) => log[level](record, messageOf(record))
}

function levelOf({ status = 0, error, cancelled }: LogRecord): Level {
  if (cancelled) return 'info'
  if (status >= 400 && status < 500) return 'warn'
  return error || status >= 500 ? 'error' : 'info'
}

function messageOf({ method, url, status, error }: LogRecord): string {
  // A line break in a URL would otherwise start what looks like another entry.
  return `${method} ${url} ${status ?? error?.name ?? 'answered'}`.replace(
    /\p{Cc}/gu,
    encodeURIComponent,
  )
}
