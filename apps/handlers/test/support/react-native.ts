import { AbortController, AbortSignal } from 'abort-controller'
import { JSDOM, VirtualConsole } from 'jsdom'
import { onTestFinished, vi } from 'vitest'

/**
 * Gives the current test the networking globals of React Native: whatwg-fetch over an
 * XMLHttpRequest, signals with no `reason`, and no streams.
 */
export async function useReactNativeGlobals(origin) {
  // On the server's own origin, since React Native has no CORS.
  const { window } = new JSDOM('', { url: origin, virtualConsole: new VirtualConsole() })
  onTestFinished(() => window.close())
  for (const name of [
    'XMLHttpRequest',
    'Blob',
    'File',
    'FileReader',
    'FormData',
    'URLSearchParams',
  ])
    vi.stubGlobal(name, window[name])
  // Loaded only now, because it looks for Blob and FileReader as it loads.
  const { fetch, Headers, Request, Response } = await import('whatwg-fetch')
  const globals = { fetch, Headers, Request, Response, AbortController, AbortSignal }
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  for (const name of ['ReadableStream', 'WritableStream', 'TransformStream'])
    vi.stubGlobal(name, undefined)
}
