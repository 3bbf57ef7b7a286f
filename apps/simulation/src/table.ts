import type { Figures } from './figures'

/** A column of a Markdown table, whose cell sums up one policy's runs, one for each seed. */
export interface Column {
  title: string
  /** `baseline` has the runs of the scenario's first policy, on the same seeds. */
  cell: (runs: Figures[], baseline: Figures[]) => string
}

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`
const seconds = (value: number): string => `${Number(value.toFixed(1))} s`
const milliseconds = (ms: number): string => `${Math.round(ms).toLocaleString('en')} ms`

export const SERVED = column('Served', 'served', percent, Math.min)
export const LOAD = column('Load', 'load', (load) => load.toFixed(2))
export const PEAK = column('Peak load', 'peak', (load) => load.toFixed(2))
export const P99 = column('p99', 'p99', milliseconds)

export const RECOVERY: Column = {
  title: 'Recovery',
  cell: (runs) => recoveries(runs.map(({ recovery }) => recovery)),
}

/** Each run is set against the run with the same calls, since recovery varies much between seeds. */
export const LAG: Column = {
  title: 'Behind no retries',
  cell(runs, baseline) {
    if (runs === baseline) return ''
    return recoveries(runs.map((run, seed) => run.recovery - (baseline[seed] as Figures).recovery))
  },
}

/** One line of a Markdown table. */
export function row(cells: (string | number)[]): string {
  return `| ${cells.join(' | ')} |`
}

function column(
  title: string,
  figure: keyof Figures,
  format: (value: number) => string,
  worst = Math.max,
): Column {
  const valuesOf = (runs: Figures[]): number[] => runs.map((run) => run[figure])
  return { title, cell: (runs) => meanAndWorst(valuesOf(runs), format, worst) }
}

function recoveries(values: number[]): string {
  const unfinished = values.filter((value) => !Number.isFinite(value)).length
  if (unfinished) return `never, in ${unfinished} of ${values.length}`
  return meanAndWorst(values, seconds, Math.max)
}

function meanAndWorst(
  values: number[],
  format: (value: number) => string,
  worst: typeof Math.max,
): string {
  const mean = values.reduce((total, value) => total + value) / values.length
  return `${format(mean)} (${format(worst(...values))})`
}
