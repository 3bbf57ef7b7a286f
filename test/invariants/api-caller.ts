import { createApi } from '@kit/api'

/** Less than a feed sends before it gives up, and more than any other body. */
const MAX_BYTES = 500

/** Makes a call through `@kit/api`, which reads the body itself. */
export async function callApi(call, client, url) {
  const settings = { ...call.init, parse: 'text', maxBytes: MAX_BYTES, rejectCancelled: true }
  const { response, data } = await createApi({ client }).request(url, settings)
  call.response = response
  call.text = data ?? ''
}
