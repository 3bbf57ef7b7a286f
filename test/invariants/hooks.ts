/** Every client sends this header with the value `client`, for a call's hook to replace. */
export const NOTE = 'x-note'

/** A call's hooks. They note what the plugins report, and edit or throw if the plan says so. */
export function hooksFor(call) {
  const { edit, throwsIn } = call.plan
  const hooks = {
    onComplete: () => void call.completions++,
    onDedupe: () => void call.events.add('joined'),
    onCache: (_request, { status }) => void call.events.add(status),
    onRetry: () => void call.events.add('retried'),
    onHedge: () => void call.events.add('hedged'),
  }
  if (edit?.how === 'copy') {
    hooks.transformRequest = (request) => change({ ...request, headers: { ...request.headers } })
  } else if (edit) hooks[edit.how] = (request) => void change(request)

  function change(request) {
    if (edit.header) request.headers[edit.header] = 'hook'
    if (call.hookSignal) request.signal = call.hookSignal
    return request
  }

  if (throwsIn) {
    const listen = hooks[throwsIn]
    call.hookError = Object.assign(new Error('A hook failed'), { name: 'HookError' })
    hooks[throwsIn] = (...args) => {
      listen?.(...args)
      throw call.hookError
    }
  }
  return hooks
}
