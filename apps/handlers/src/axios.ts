import { type FetchHandler, rebuildResponse } from '@kit/core'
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
        // To fetch, a bad status is a response. One with no data was cut short.
        if (isAxiosError(error) && error.response?.data !== undefined) return error.response
        throw error
      })
    return toResponse(reply, instance.getUri(reply.config))
  }
}

/** Interceptors expect JSON to be parsed. */
function parseIfJson(bytes: ArrayBuffer, type: string): unknown {
  try {
    return /[/+]json\b/.test(type) ? JSON.parse(new TextDecoder().decode(bytes)) : bytes
  } catch {
    return bytes
  }
}

function toResponse(reply: AxiosResponse, uri: string): Response {
  const { data, status, statusText, request } = reply
  const headers = new Headers()
  for (const [name, values] of Object.entries(reply.headers))
    for (const value of [values].flat()) headers.append(name, value)
  const isBytes = data instanceof ArrayBuffer || data instanceof Uint8Array
  if (!isBytes) headers.delete('content-length')
  const asked = new URL(uri, globalThis.location?.href).href.replace(/#.*/, '')
  const url = request?.responseURL ?? request?.res?.responseUrl ?? asked
  const head = { status, statusText, headers, url, redirected: url !== asked }
  return rebuildResponse(head, isBytes ? reply.data : JSON.stringify(data))
}
