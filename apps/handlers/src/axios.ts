import { type FetchHandler, rebuildResponse } from '@kit/core'
import { decodeText, encodeUtf8, parseUrl } from '@kit/core/plugin'
import { type AxiosInstance, type AxiosResponse, isAxiosError } from 'axios'

/** Sends a client's requests through an axios instance and its interceptors. */
export function fromAxios(instance: AxiosInstance): FetchHandler {
  return async (url, { method = 'GET', headers, body, signal, redirect = 'follow' }) => {
    // Encoded as fetch would: axios sends the whole buffer beneath a view, and guesses types.
    const encoded = new Response(body)
    const reply: AxiosResponse = await instance
      .request({
        url,
        method,
        headers: {
          'content-type': encoded.headers.get('content-type') ?? false,
          ...Object.fromEntries(new Headers(headers)),
        },
        data: body && typeof body !== 'string' ? await encoded.arrayBuffer() : body,
        signal: signal ?? undefined,
        maxRedirects: redirect === 'follow' ? undefined : 0,
        responseType: 'arraybuffer',
        transformResponse: (bytes, { 'content-type': type }) => parseIfJson(bytes, `${type}`),
      })
      .catch((error) => {
        // To fetch, a bad status is a response. A reply that was cut short is not.
        const answer = isAxiosError(error) && error.response
        if (answer && (answer.data !== undefined || /status code/.test(error.message)))
          return answer
        throw error
      })
    return toResponse(reply, instance.getUri(reply.config))
  }
}

/** Interceptors expect JSON to be parsed. */
function parseIfJson(data: unknown, type: string): unknown {
  // axios-mock-adapter gives text or data where the network gives bytes.
  const body = typeof data === 'string' ? encodeUtf8(data) : data
  if (!(isBytes(body) && /[/+]json\b/.test(type))) return body
  try {
    return JSON.parse(decodeText(new Uint8Array(body), ''))
  } catch {
    return body
  }
}

/** Not `instanceof`, since in Jest the bytes come from another realm. */
function isBytes(data: unknown): data is ArrayBuffer {
  return /^(ArrayBuffer|Uint8Array)$/.test(Object(data)[Symbol.toStringTag])
}

function toResponse(reply: AxiosResponse, uri: string): Response {
  const { data, status, statusText, request, config } = reply
  const headers = new Headers()
  for (const [name, values] of Object.entries(reply.headers))
    for (const value of [values].flat()) headers.append(name, value)
  const body = isBytes(data) ? new Uint8Array(data) : JSON.stringify(data)
  if (typeof body === 'string') {
    headers.delete('content-length')
    if (!headers.has('content-type')) headers.set('content-type', 'application/json')
  }
  const asked = parseUrl(uri)?.href.replace(/#.*/, '') ?? uri
  const answered = request?.responseURL ?? request?.res?.responseUrl ?? asked
  // axios-mock-adapter repeats the URL as it was written, without `baseURL` or `params`.
  const url = answered === config.url ? asked : answered
  const head = { status, statusText, headers, url, redirected: url !== asked }
  return rebuildResponse(head, body ?? null)
}
