import { createRunner } from '@kit/config-loader'
import axios from 'axios'
import { observe } from './observe'

/**
 * Runs one request of a config in the kit, and in axios as fraft would. fraft is not on the
 * registry. It appends `path` to `baseUrl`, hands axios the request's other keys and returns
 * `response.data`, so axios decides what is sent and what a reply becomes.
 *
 * `kit` adds keys to the request for the kit alone, and `base` is the path of `baseUrl`.
 */
export async function both(answer, def = {}, { kit, base = '' } = {}) {
  const { path = '/items', body, axiosConfig, ...rest } = def
  const send = async (url) =>
    (await axios({ proxy: false, ...axiosConfig, ...rest, url: url + base + path, data: body }))
      .data
  return {
    old: await observe(answer, send),
    kit: await observe(answer, (url) => runnerFor(url + base, { ...def, ...kit }).run('it')),
  }
}

/** A runner whose one request is named `it`. `top` adds keys to the top of the config. */
export function runnerFor(baseUrl, def = {}, top = {}, options = {}) {
  const config = { version: 1, baseUrl, requests: { it: { path: '/items', ...def } }, ...top }
  return createRunner({ config, ...options })
}
