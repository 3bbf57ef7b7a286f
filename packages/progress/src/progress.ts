import type { Plugin } from '@kit/core'
import { trackDownload } from './download'
import type { ProgressListener } from './meter'
import { trackUpload } from './upload'

/** The options of {@link progress}. A call's listener replaces the client's. */
export interface ProgressOptions {
  /** Called as the response's body is read. Default: none. */
  onDownload?: ProgressListener | undefined
  /** Called as the request's body is sent. Default: none. */
  onUpload?: ProgressListener | undefined
}

/**
 * Reports how much of a body has been sent or received. Each attempt starts from zero, and a call
 * with no listener is left as it is.
 *
 * @example
 * const client = createClient({ plugins: [progress()] })
 * await client('/video', { progress: { onDownload: ({ percent }) => console.log(percent) } })
 */
export function progress(
  options: ProgressOptions = {},
): Plugin<{ progress?: ProgressOptions | false | undefined }> {
  const defaults = resolveListeners({}, options)
  return {
    name: 'progress',
    order: 1400,
    wrap: (next) =>
      function withProgress(request) {
        const own = request.options.progress
        const { onDownload, onUpload } = own ? resolveListeners(defaults, own) : defaults
        const answer =
          onUpload && request.body != null ? trackUpload(request, next, onUpload) : next(request)
        return onDownload
          ? answer.then((response) => trackDownload(request, response, onDownload))
          : answer
      },
  }
}

function resolveListeners(defaults: ProgressOptions, options: ProgressOptions): ProgressOptions {
  if (typeof options !== 'object' || !options) {
    throw new TypeError('progress must be an object with onDownload or onUpload')
  }
  const { onDownload = defaults.onDownload, onUpload = defaults.onUpload } = options
  const listeners = { onDownload, onUpload }
  for (const [name, listener] of Object.entries(listeners)) {
    if (listener !== undefined && typeof listener !== 'function') {
      throw new TypeError(`${name} must be a function`)
    }
  }
  return listeners
}
