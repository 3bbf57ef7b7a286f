import { createClient } from '@kit/core'
import { progress } from '@kit/progress'

export const SIZE = 300_000
export const text = 'x'.repeat(SIZE)
export const start = (total) => ({ loaded: 0, total, percent: total && 0, done: false })
export const end = (size) => ({ loaded: size, total: size, percent: 100, done: true })

/** A client, and the reports that its listener of the given name has had. */
export function listening(name, fetchHandler, ...plugins) {
  const reports = []
  const plugin = progress({ [name]: (report) => reports.push(report) })
  return { reports, client: createClient({ fetchHandler, plugins: [plugin, ...plugins] }) }
}
