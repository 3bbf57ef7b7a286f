import { type Client, createClient } from '@kit/core'
import { type Dispatcher, fetch } from 'undici'

/** A client whose every call goes through `dispatcher`. */
export function createUndiciClient(dispatcher: Dispatcher): Client {
  return createClient({ fetchHandler: fetch, dispatcher })
}
