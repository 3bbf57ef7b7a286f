import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { deferred } from '#test'

export const URL = 'https://api.example.com/items'
export const encode = (text) => new TextEncoder().encode(text)
export const texts = (calls) => Promise.all(calls.map(async (call) => (await call).text()))

/** Lets every promise that can settle do so. It needs real timers. */
export const settle = () => new Promise((resolve) => setTimeout(resolve))

/** A client whose requests wait in `sent` until the test answers them. They ignore their signal. */
export function manual(options = {}, plugins = []) {
  const sent = []
  const fetchHandler = (url, init) => {
    const { promise, resolve, reject } = deferred()
    const request = {
      url,
      init,
      resolve,
      reject,
      cancelled: false,
      reply: (body, head) => resolve(new Response(body, head)),
      /** Sends the headers, and returns the controller of the body. */
      stream(head) {
        let output
        const body = new ReadableStream({
          start: (controller) => {
            output = controller
          },
          cancel: () => {
            request.cancelled = true
          },
        })
        request.reply(body, head)
        return output
      },
    }
    sent.push(request)
    return promise
  }
  return { sent, client: createClient({ fetchHandler, plugins: [dedupe(options), ...plugins] }) }
}

/** A client that answers each request with its number. */
export function counting(options = {}, plugins = []) {
  let count = 0
  const fetchHandler = async () => new Response(`${++count}`)
  return createClient({ fetchHandler, plugins: [dedupe(options), ...plugins] })
}
