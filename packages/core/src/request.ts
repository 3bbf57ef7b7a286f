import type { Hooks } from './hooks'

/** A function that sends requests: the global `fetch`, a framework's, or your own. */
export type FetchHandler = (url: string, init: RequestInit) => Promise<Response>

/**
 * One call, as plugins and hooks see it. It is a plain record and not a `Request`, which is slow
 * to build, refuses relative URLs on a server and drops a framework's options.
 *
 * Treat it as read-only. To change it, pass on a copy: `next({ ...request, url })`.
 */
export interface KitRequest<Options = unknown, OwnHooks = unknown> {
  /** The URL with `baseUrl` applied. It may be relative. */
  url: string
  /** In upper case. */
  method: string
  /** With lower-case names. */
  headers: Record<string, string>
  body: RequestInit['body']
  signal: AbortSignal | undefined
  /** All else that the caller set, such as `credentials`, `next` or `dispatcher`. */
  init: RequestInit
  /** This call's plugin options, by plugin name. */
  options: Options & Record<string, unknown>
  /** The `baseUrl` in force, whose origin the client's credentials belong to. */
  baseUrl: string | undefined
  /** The names of the headers and query parameters in which a plugin has put credentials. */
  secrets: readonly string[]
  fetchHandler: FetchHandler
  /**
   * Set by a plugin that follows a redirect itself. It holds the call's own method and, once
   * credentials have been dropped on the way, the ID of the visitor who had them.
   */
  redirectedFrom?: { method: string; visitor?: string | undefined } | undefined
  /**
   * Set by a plugin that asks for the rest of a broken body. It holds the bytes that the reader has
   * had, and the bytes in all if the first reply told.
   */
  resumedAt?: { loaded: number; total: number | undefined } | undefined
  /** The plugins', the client's and the call's hooks, as one function for each name. */
  hooks: Hooks & OwnHooks
}
