import type { Hooks, KitRequest, Plugin } from '@kit/core'

const MAX_CALLS = 50
const MAX_SPANS = 60
/** Marks a request's options with its call. `dedupe` compares options, but not those under a symbol. */
const CALL = Symbol('call')

/** What a stretch of a call was spent on. It is also the name of its colour. */
export type Tone = 'pending' | 'ok' | 'failed' | 'timeout' | 'backoff' | 'shared'

/** A stretch of time, on the clock of `performance.now()`. It has no `end` while it lasts. */
export interface Span {
  tone: Tone
  label: string
  start: number
  end?: number
}

/** One call through the client. Its own `tone` and `label` are its outcome. */
export interface Call extends Span {
  number: number
  title: string
  spans: Span[]
  notes: Set<string>
}

/** What the timeline draws. */
export interface Recording {
  /** Newest first. */
  calls: Call[]
  /** When each open circuit may be probed, in milliseconds since the epoch. */
  openCircuits: Map<string, number>
  onChange(): void
}

/** Two plugins that fill a recording: one outside all others for calls, one inside for attempts. */
export function createRecorder(recording: Recording, redact: (text: string) => string): Plugin[] {
  function addSpan(request: KitRequest, tone: Tone, label: string): Span {
    const span = { tone, label, start: performance.now() }
    const call = callOf(request)
    if (call && call.spans.length < MAX_SPANS) call.spans.push(span)
    else call?.notes.add(`only the first ${MAX_SPANS} events are drawn`)
    recording.onChange()
    return span
  }

  function note(request: KitRequest, text: string): void {
    callOf(request)?.notes.add(text)
    recording.onChange()
  }

  async function follow(
    span: Span,
    sent: Promise<Response>,
    signal?: AbortSignal,
  ): Promise<Response> {
    try {
      const response = await sent
      span.tone = response.status < 400 ? 'ok' : 'failed'
      span.label = `${response.status}`
      return response
    } catch (error) {
      Object.assign(span, describeFailure(signal?.aborted ? signal.reason : error))
      throw error
    } finally {
      span.end = performance.now()
      recording.onChange()
    }
  }

  const hooks: Hooks = {
    onRetry(request, { delay }) {
      const span = addSpan(request, 'backoff', `wait ${Math.round(delay)} ms`)
      span.end = span.start + delay
    },
    onRetryRefused: (request) => note(request, 'retry budget spent'),
    onTimeout: (request) => note(request, 'timed out'),
    onPoll: (request) => note(request, 'polled'),
    onDedupe: (request) => addSpan(request, 'shared', 'joined another call'),
    onCache(request, { status }) {
      if (status === 'hit') addSpan(request, 'shared', 'cache hit')
      else note(request, `cache ${status}`)
    },
    onCircuitOpen(request, { key, retryAt }) {
      recording.openCircuits.set(redact(key), retryAt)
      note(request, 'opened the circuit')
    },
    onCircuitClose(request, { key }) {
      recording.openCircuits.delete(redact(key))
      note(request, 'closed the circuit')
    },
  }

  const outer: Plugin = {
    name: 'timelineCalls',
    hooks,
    wrap: (next) =>
      function recordCall(request) {
        const call: Call = {
          number: (recording.calls[0]?.number ?? 0) + 1,
          title: `${request.method} ${redact(request.url).replace(/^https?:\/\/[^/]*/, '')}`,
          tone: 'pending',
          label: 'running',
          start: performance.now(),
          spans: [],
          notes: new Set(),
        }
        recording.calls = [call, ...recording.calls].slice(0, MAX_CALLS)
        recording.onChange()
        const options = { ...request.options, [CALL]: call }
        return follow(call, next({ ...request, options }), request.signal)
      },
  }

  const inner: Plugin = {
    name: 'timelineAttempts',
    order: Infinity,
    wrap: (next) =>
      function recordAttempt(request) {
        return follow(addSpan(request, 'pending', 'sent'), next(request), request.signal)
      },
  }

  return [outer, inner]
}

function callOf(request: KitRequest): Call | undefined {
  return (request.options as { [CALL]?: Call })[CALL]
}

const FAILURES = new Map([
  ['AbortError', 'stopped'],
  ['CircuitOpenError', 'circuit open'],
  ['NetworkError', 'network error'],
  ['RetryLimitError', 'out of retries'],
  ['TimeoutError', 'timeout'],
])

function describeFailure(error: unknown): Pick<Span, 'tone' | 'label'> {
  const name = error instanceof Error ? error.name : 'Error'
  return { tone: name === 'TimeoutError' ? 'timeout' : 'failed', label: FAILURES.get(name) ?? name }
}
