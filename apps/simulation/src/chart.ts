import type { Run } from './fleet'
import type { Policy } from './policies'
import { OUTAGE } from './service'

/** The runs of one scenario. Later ones are drawn on top. */
export type Runs = Map<Policy, Run>
type Point = [x: number, y: number]

interface Panel {
  title: string
  runs: Runs
  points: (run: Run) => Point[]
  /** Each axis runs from its first tick to its last. */
  x: { ticks: number[]; label: (tick: number) => string }
  y: Panel['x']
  hasOutage: boolean
}

// Colours and dashes both tell the lines apart.
const STROKES: Partial<Record<Policy, string>> = {
  'no retries': 'stroke="#6e7781" stroke-width="5" stroke-opacity=".5"',
  'plain retries': 'stroke="#d55e00" stroke-width="2" stroke-dasharray="6 3"',
  'recommended()': 'stroke="#0969da" stroke-width="2"',
  'recommended() + hedge': 'stroke="#00875f" stroke-width="2.5" stroke-dasharray="2 3"',
}
const PLOT = { width: 340, height: 130 }
const STEP_SECONDS = 3

/** Draws on a card of its own, since an image cannot know the colour of the page behind it. */
export function drawChart(stall: Runs, down: Runs, tail: Runs): string {
  const panels = [
    served('Stalled service: calls served', stall),
    load('Stalled service: load over no retries', stall, [0, 5, 10, 15]),
    served('Service answers 503: calls served', down),
    load('Service answers 503: load over no retries', down, [0, 1, 2, 3, 4, 5]),
    latency('Slow tail: latency by percentile', tail),
  ]
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="840" height="630" viewBox="0 0 840 630" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#24292f">',
    '<title>1,000 clients through a 30-second outage and a slow tail</title>',
    '<rect x=".5" y=".5" width="839" height="629" rx="8" fill="#f6f8fa" stroke="#d0d7de"/>',
    ...panels.map((panel, index) => place(index, drawPanel(panel))),
    place(panels.length, drawLegend()),
    '</svg>\n',
  ].join('\n')
}

function served(title: string, runs: Runs): Panel {
  const y = { ticks: [0, 0.5, 1], label: (tick: number) => `${tick * 100}%` }
  return { title, runs, y, ...overTime('served') }
}

function load(title: string, runs: Runs, ticks: number[]): Panel {
  return { title, runs, y: { ticks, label: (tick) => `${tick}×` }, ...overTime('requests') }
}

function overTime(counted: 'served' | 'requests'): Pick<Panel, 'x' | 'points' | 'hasOutage'> {
  const step = (counts: number[], start: number): number =>
    counts.slice(start, start + STEP_SECONDS).reduce((total, count) => total + count)
  return {
    hasOutage: true,
    x: { ticks: [0, 30, 60, 90, 120], label: (tick) => `${tick} s` },
    points: (run) =>
      [...run.calls.keys()]
        .filter((start) => start % STEP_SECONDS === 0)
        .map((start) => [
          start + STEP_SECONDS / 2,
          step(run[counted], start) / step(run.calls, start),
        ]),
  }
}

function latency(title: string, runs: Runs): Panel {
  return {
    title,
    runs,
    hasOutage: false,
    x: { ticks: [90, 93, 96, 99], label: (tick) => `p${tick}` },
    y: { ticks: [0, 1000, 2000, 3000], label: (tick) => `${tick / 1000} s` },
    points({ latencies }) {
      const sorted = Float64Array.from(latencies).sort()
      return Array.from({ length: 91 }, (_, index) => {
        const percent = 90 + index / 10
        return [percent, sorted[Math.floor((sorted.length * percent) / 100)] ?? 0]
      })
    },
  }
}

function drawPanel({ title, runs, points, x, y, hasOutage }: Panel): string[] {
  const across = (value: number): number => Math.round(share(x.ticks, value) * PLOT.width)
  const down = (value: number): number => Math.round((1 - share(y.ticks, value)) * PLOT.height)
  const [start, end] = [across(OUTAGE.start), across(OUTAGE.end)]
  const outage = `<rect x="${start}" width="${end - start}" height="${PLOT.height}" fill="#d4a72c" opacity=".2"/>`
  return [
    `<text y="-14" font-size="14" font-weight="600">${title}</text>`,
    ...(hasOutage ? [outage] : []),
    ...y.ticks.flatMap((tick) => [
      `<path d="M0 ${down(tick)}h${PLOT.width}" stroke="#d0d7de"/>`,
      `<text x="-8" y="${down(tick) + 4}" text-anchor="end">${y.label(tick)}</text>`,
    ]),
    ...x.ticks.map(
      (tick) =>
        `<text x="${across(tick)}" y="${PLOT.height + 20}" text-anchor="middle">${x.label(tick)}</text>`,
    ),
    ...[...runs].map(([policy, run]) => {
      const line = points(run).map((point) => `${across(point[0])},${down(point[1])}`)
      return `<polyline points="${line.join(' ')}" fill="none" stroke-linejoin="round" ${STROKES[policy]}/>`
    }),
  ]
}

function drawLegend(): string[] {
  return [
    ...Object.entries(STROKES).map(
      ([policy, stroke], row) =>
        `<path d="M0 ${8 + row * 26}h36" ${stroke}/><text x="48" y="${12 + row * 26}">${policy}</text>`,
    ),
    '<rect y="104" width="36" height="16" fill="#d4a72c" opacity=".2"/><text x="48" y="116">the outage</text>',
  ]
}

function place(index: number, parts: string[]): string {
  const [left, top] = [60 + (index % 2) * 410, 48 + Math.floor(index / 2) * 202]
  return [`<g transform="translate(${left} ${top})">`, ...parts, '</g>'].join('\n')
}

function share(ticks: number[], value: number): number {
  const [low, high] = [Math.min(...ticks), Math.max(...ticks)]
  return (value - low) / (high - low)
}
