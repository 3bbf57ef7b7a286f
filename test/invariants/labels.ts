// Tells the fetch handler which call a request is for. A header or a fetch option would keep calls
// from sharing, so the label travels in `init` under a symbol, which no key or comparison includes.

const LABEL = Symbol('label')

const relabel = (request, facts) => ({
  ...request,
  init: { ...request.init, [LABEL]: { ...request.init[LABEL], ...facts } },
})

/** Whether the caller has aborted, by either signal, or has been told that the call failed. */
const hasLeft = ({ signals, failure }) => !!failure || signals.some((signal) => signal.aborted)

/** The plugins that label requests. A call names itself with the option `label`. */
export function labelPlugins() {
  /** What has passed the cache and has no answer yet, and so may be waiting in `dedupe`. */
  const waiting = new Set()

  const nameCall = (next) => (request) => {
    const { label: call, ...options } = request.options
    return next(relabel({ ...request, options }, { call }))
  }
  const noteSignal = (next) => (request) => next(relabel(request, { signal: request.signal }))
  const trackWaiting = (next) => async (request) => {
    const { call, signal } = request.init[LABEL]
    // Only a background refresh leaves the cache with another signal than it came with.
    const isBackground = request.signal !== signal
    const waiter = { call, isBackground, subject: `${request.method} ${request.url}` }
    waiting.add(waiter)
    try {
      return await next(relabel(request, { waiter, waiting }))
    } finally {
      waiting.delete(waiter)
    }
  }

  return [
    { name: 'label', order: -1, wrap: nameCall },
    { name: 'beforeCache', order: 599, wrap: noteSignal },
    { name: 'afterCache', order: 601, wrap: trackWaiting },
  ]
}

/** Whose request this is, and whether anybody wants its answer at this instant. */
export function labelOf({ [LABEL]: { waiter, waiting } }) {
  const { call, isBackground, subject } = waiter
  const isEager = (other) => other.isBackground || !hasLeft(other.call)
  const isShared = [...waiting].some(
    (other) => other.subject === subject && other.call?.events.has('joined') && isEager(other),
  )
  return { call, isBackground, isWanted: !call || isEager(waiter) || isShared }
}
