import type { KitRequest } from '@kit/core'
import { nodeHandlerOf } from '@kit/core/plugin'
import { type Counter, countStream, readInSteps, STEP } from './count'
import { sizeOf } from './size'

type Runtime = { process?: { versions?: { undici?: string } } }

/**
 * Puts a large text or byte body in a blob, so that it can be counted. Only Node's own fetch and
 * `@kit/node` are known to send the two alike: SvelteKit's, for one, makes its hydration key from the text.
 */
export function withBlobBody(request: KitRequest, size = 0): KitRequest {
  const { body, headers, fetchHandler } = request
  const onNodesFetch =
    fetchHandler === globalThis.fetch && (globalThis as Runtime).process?.versions?.undici
  if (size <= STEP || !(onNodesFetch || nodeHandlerOf(fetchHandler))) return request

  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    return { ...request, body: new Blob([body]) }
  }
  const isText = typeof body === 'string'
  if (!(isText || body instanceof URLSearchParams)) return request
  // As a header, because a blob's type is put in lower case.
  const type = `${isText ? 'text/plain' : 'application/x-www-form-urlencoded'};charset=UTF-8`
  return { ...request, headers: { 'content-type': type, ...headers }, body: new Blob([`${body}`]) }
}

/**
 * Gives a blob, or each file of a form, a `stream()` that counts. Node's fetch and node-fetch read
 * through it. Other runtimes ignore it and send the same bytes from within.
 */
export function countBlobs(body: unknown, counter: Counter, restart: () => void): unknown {
  const values: unknown[] = []
  if (body instanceof FormData) body.forEach?.((value) => void values.push(value))
  else values.push(body)
  const blobs = values.filter(isCountable)
  if (!blobs.length) return body
  // A form's text fields are sent unseen, so they are counted with its first file.
  const unseen = values.reduce<number>(
    (sum, value) => sum + (isCountable(value) ? 0 : (sizeOf(value) ?? 0)),
    0,
  )

  // The copies opened for one sending. To open one again is to follow a redirect.
  let opened = new Set<Blob>()

  function countedCopy(blob: Blob): Blob {
    const copy = copyOf(blob)
    copy.stream = () => {
      let sending: Set<Blob>
      const open = () => {
        if (opened.has(copy)) {
          opened = new Set()
          restart()
        }
        sending = opened.add(copy)
        if (unseen && opened.size === 1) counter.add(unseen)
        return readInSteps(blob.stream())
      }
      return countStream(open, {
        add: (bytes) => sending === opened && counter.add(bytes),
        end: () => sending === opened && opened.size === blobs.length && counter.end(),
      }) as ReturnType<Blob['stream']>
    }
    return copy
  }

  if (!(body instanceof FormData)) return countedCopy(body as Blob)
  const form = new FormData()
  body.forEach((value, name) => {
    form.append(name, isCountable(value) ? countedCopy(value) : value)
  })
  return form
}

/** React Native's blobs have no stream, and one with a stream of its own may hold no bytes to copy. */
function isCountable(value: unknown): value is Blob {
  return value instanceof Blob && !!value.stream && value.stream === Blob.prototype.stream
}

/** Shares the bytes of `blob`, and reads none. */
function copyOf(blob: Blob): Blob {
  const { type } = blob
  return blob instanceof File
    ? new File([blob], blob.name, { type, lastModified: blob.lastModified })
    : new Blob([blob], { type })
}
