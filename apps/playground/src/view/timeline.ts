import type { Call, Recording, Span } from '../model/recorder'
import { byId, element } from './dom'

const REDRAW_MS = 50
const MIN_SCALE_MS = 200

/** An empty recording that draws itself whenever it changes, and while anything in it lasts. */
export function createTimeline(): Recording {
  let isScheduled = false
  const recording: Recording = {
    calls: [],
    openCircuits: new Map(),
    onChange() {
      if (!isScheduled) setTimeout(draw, REDRAW_MS)
      isScheduled = true
    },
  }

  function draw(): void {
    isScheduled = false
    const { calls, openCircuits } = recording
    const now = performance.now()
    const scale = Math.max(MIN_SCALE_MS, ...calls.map(({ start, end = now }) => end - start))
    const rows = calls.map((call) => row(call, scale, now))
    byId('calls').replaceChildren(
      ...(rows.length ? rows : [element('li', { className: 'hint' }, 'No calls yet.')]),
    )
    byId('scale').textContent = rows.length
      ? `Newest first. The full width is ${duration(scale)}.`
      : ''
    byId('circuits').replaceChildren(...Array.from(openCircuits, circuit))
    const isCountingDown = [...openCircuits.values()].some(
      (retryAt) => retryAt > Date.now() - REDRAW_MS,
    )
    if (isCountingDown || calls.some(({ end }) => end === undefined)) recording.onChange()
  }

  draw()
  return recording
}

function row(call: Call, scale: number, now: number): HTMLElement {
  const callEnd = call.end ?? now

  function bar({ tone, label, start, end = callEnd }: Span): HTMLElement {
    // A stopped call cuts its backoff short, and a background refresh outlasts its call.
    const length = Math.max(0, Math.min(end, callEnd) - start)
    const made = element('span', { className: tone, title: `${label}, ${duration(length)}` })
    made.style.left = `${(100 * (Math.min(start, callEnd) - call.start)) / scale}%`
    made.style.width = `${(100 * length) / scale}%`
    return made
  }

  const story = [call.spans.map(({ label }) => label).join(' → ') || 'nothing sent', ...call.notes]
  return element(
    'li',
    { className: 'call' },
    element(
      'span',
      { className: 'title', title: call.title },
      element('small', {}, `${call.number}`),
      call.title,
    ),
    element('div', { className: 'track', ariaHidden: 'true' }, ...call.spans.map(bar)),
    element('span', { className: 'story' }, story.join(' · ')),
    element(
      'span',
      { className: 'outcome' },
      element('b', { className: `badge ${call.tone}` }, call.label),
      duration(callEnd - call.start),
    ),
  )
}

function circuit([key, retryAt]: [string, number]): HTMLElement {
  const seconds = Math.ceil((retryAt - Date.now()) / 1000)
  return seconds > 0
    ? element('b', { className: 'badge failed', title: key }, `Circuit open for ${seconds} s`)
    : element(
        'b',
        { className: 'badge timeout', title: key },
        'Circuit half-open: the next call probes',
      )
}

function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`
}
