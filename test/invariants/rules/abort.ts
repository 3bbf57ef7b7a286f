import { KitError } from '@kit/core'
import { AbortError } from 'node-fetch'
import { isBrokenBody } from '../bodies'
import { isRest } from '../downloads'
import { isShared } from './bodies'

const causeOf = ({ hookSignal }) => (hookSignal ? ' (a hook set a signal)' : '')

export function* abortIsPromptAndPrivate({ calls, signOut }) {
  for (const call of calls) {
    const { id, abortAt, waits, failure } = call
    for (const { from, to } of waits)
      if (to > Math.max(from, abortAt))
        yield `call ${id}, aborted at ${abortAt}, waited until ${to}${causeOf(call)}`
    if (!failure) continue
    const { error } = failure
    if (
      !(error === signOut || isOwn(error, call) || error instanceof KitError || isBrokenBody(error))
    )
      yield `call ${id} failed with an error that is not its own: ${error?.name} ${error?.message}`
  }
}

function isOwn(error, { signals, hookError, response }) {
  // node-fetch fails a body with an error of its own, whatever the signal's reason.
  const isFromNodeFetch = response && error instanceof AbortError
  return (
    (hookError && error === hookError) ||
    signals.some(({ aborted, reason }) => aborted && (error === reason || isFromNodeFetch))
  )
}

/** Only a background refresh, or a request that another caller shares, may outlast its call. */
export function* abortEndsTheWork(run) {
  for (const exchange of run.exchanges) {
    const { id, call, hops, isWanted, download, sentTick } = exchange
    // Those who share the rest of a body have their answer already, so no label knows of them.
    if (hops.length && !isWanted && !(isRest(exchange) && isShared(download, sentTick, run)))
      yield `request ${id} reached the server after call ${call.id} was given up${causeOf(call)}`
  }
}
