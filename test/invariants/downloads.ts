// Follows each request that enters `resume`: the requests that it leads to, and their progress.
import { labelOf } from './labels'

const DOWNLOAD = Symbol('download')

/** The plugins that add a record to `downloads` for each request that `resume` is given. */
export function downloadTrackers(downloads, clock) {
  const begin = (next) => (request) => {
    const download = { ...labelOf(request.init), rests: [], reports: [] }
    downloads.push(download)
    return next({ ...request, init: { ...request.init, [DOWNLOAD]: download } })
  }
  const noteRest = (next) => (request) => {
    const { init, resumedAt } = request
    if (resumedAt) init[DOWNLOAD].rests.push({ ...resumedAt, tick: clock.tick() })
    return next(request)
  }
  return [
    { name: 'beforeResume', order: 849, wrap: begin },
    { name: 'afterResume', order: 851, wrap: noteRest },
  ]
}

export const downloadOf = (init) => init[DOWNLOAD]

/** A listener for `progress`. */
export function noteProgress(progress, request) {
  const { init, resumedAt } = request
  init[DOWNLOAD].reports.push({ ...progress, request, isResumed: !!resumedAt })
}

/** Whether an exchange asks for the rest of a broken body. */
export const isRest = ({ headers }) => 'if-range' in headers

/** A `shouldRetry` that reads the body as `how` says, and leaves the answer to the default. */
export function bodyReader(how) {
  return async ({ request, response }) => {
    if (!response) return
    // Only the first chunk of a feed can be read, since it never ends.
    if (how === 'chunk' || request.url.includes('/feed')) await response.body.getReader().read()
    else if (how === 'text') await response.text()
    else await response.text().catch(() => {})
  }
}
