// Getting a token is work that several calls wait for. It belongs to none of them, so no caller's
// abort ends it. If the runtime stops the call that began it, a waiting call starts it again.

import { abortable, KitError, type KitRequest } from '@kit/core'
import { createOwner, type Owner } from '@kit/core/plugin'
import { AuthError, type Failure } from './error'

/** How a token task ended. Neither part is set when there is no token to be had. */
export interface TokenResult {
  token?: string | undefined
  failure?: Failure | undefined
}

/** A refresh or a token request that is under way. */
export interface TokenTask {
  /** Calls `listener` with the result, at once if there already is one. */
  onResult(listener: (result: TokenResult) => void): void
  owner: Owner
  timeout: number
  /** By `performance.now()`. */
  deadline: number
}

export const DEFAULT_TIMEOUT = 10_000

function timedOut(timeout: number): TokenResult {
  return { failure: { problem: `No token within ${timeout} ms`, transient: true } }
}

/** Runs `work`, whose signal aborts after `timeout` milliseconds. */
export function startTask(
  timeout: number,
  work: (signal: AbortSignal) => Promise<TokenResult>,
): TokenTask {
  const controller = new AbortController()
  const { signal } = controller

  async function run(): Promise<TokenResult> {
    const timer = setTimeout(() => controller.abort(), timeout)
    try {
      return await abortable(signal, () => work(signal))
    } catch (cause) {
      if (signal.aborted) return timedOut(timeout)
      const transient = cause instanceof KitError && cause.transient
      return { failure: { problem: 'Could not get a token', transient, cause } }
    } finally {
      clearTimeout(timer)
    }
  }

  const deadline = performance.now() + timeout
  const listeners: ((result: TokenResult) => void)[] = []
  let result: TokenResult | undefined
  run().then((settled) => {
    result = settled
    for (const listener of listeners.splice(0)) listener(settled)
  })
  const onResult: TokenTask['onResult'] = (listener) =>
    result ? listener(result) : listeners.push(listener)
  return { timeout, deadline, owner: createOwner(), onResult }
}

/** Whether a task may still give a result. */
export function isAlive({ owner, deadline }: TokenTask): boolean {
  return !owner.isGone && performance.now() <= deadline
}

/** The task's result, or `late` at the time `until`, or `undefined` if the task was abandoned. */
export async function waitForTask(
  { owner, onResult, timeout, deadline }: TokenTask,
  signal: AbortSignal | undefined,
  until = deadline,
  late = timedOut(timeout),
): Promise<TokenResult | undefined> {
  const limit = Math.max(Math.ceil(until - performance.now()), 0)
  return (await owner.wait(onResult, limit, signal)) ?? (owner.isGone ? undefined : late)
}

/** The token of a result. A failure is thrown, as an error of this request's own. */
export function tokenOf({ token, failure }: TokenResult, request: KitRequest): string | undefined {
  if (!failure) return token
  const { cause } = failure
  // Frameworks redirect by throwing: SvelteKit a plain object, Next an error with a `digest`.
  const isControlFlow = typeof cause === 'object' && cause && !('message' in cause)
  const isBadMock = /must return a real Response/.test(Object(cause).message)
  throw isControlFlow || isBadMock || Object(cause).digest ? cause : new AuthError(request, failure)
}
