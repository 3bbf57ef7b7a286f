import { createClient } from '@kit/core'
import { nodeHandler } from '@kit/node'
import axios from 'axios'
import nodeFetch3 from 'node-fetch'
import nodeFetch2 from 'node-fetch-2'
import { Agent } from 'undici'
import { onTestFinished } from 'vitest'
import { serve } from '#test'
import { fromAxios } from '../../src/axios'
import { createUndiciClient } from '../../src/undici'
import { useReactNativeGlobals } from './react-native'

/**
 * `streams` is false where the handler answers only once it has the whole body. `lacks` names the
 * kinds of request body that the handler itself cannot send.
 */
export const handlers = [
  define('native fetch', () => createClient(), { lacks: [] }),
  define('nodeHandler', () => createClient({ fetchHandler: nodeHandler() }), { lacks: [] }),
  define('node-fetch 2', () => createClient({ fetchHandler: nodeFetch2 }), {
    lacks: ['Blob', 'web stream'],
  }),
  define('node-fetch 3', () => createClient({ fetchHandler: nodeFetch3 }), {
    lacks: ['web stream'],
  }),
  define(
    'undici',
    () => {
      const agent = new Agent()
      onTestFinished(() => agent.destroy())
      return createUndiciClient(agent)
    },
    { lacks: [] },
  ),
  define('whatwg-fetch', (origin) => useReactNativeGlobals(origin).then(() => createClient()), {
    streams: false,
    lacks: ['web stream', 'Node stream', 'form-data'],
  }),
  define('axios', () => createClient({ fetchHandler: fromAxios(axios.create({ proxy: false })) }), {
    streams: false,
    lacks: [],
  }),
]

function define(name, makeClient, { streams = true, lacks }) {
  /** Starts a server that gives `answer`, and a client of it with these plugins. */
  async function start(plugins, answer) {
    const server = await serve(answer)
    const base = await makeClient(server.url)
    return { ...server, client: base.extend({ baseUrl: server.url, plugins }) }
  }
  return { name, streams, lacks, start }
}
