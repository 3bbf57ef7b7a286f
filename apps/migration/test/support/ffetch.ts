import { createClient as createOldClient } from '@fetchkit/ffetch'
import { createClient } from '@kit/core'
import { onFakeClock, UNSENT } from './clock'
import { observe } from './observe'

const once = (client, url) => client(url)

/** Runs `act(client, url)` on a client of each library, made with the options `old` and `kit`. */
export async function both(answer, old = {}, kit = {}, act = once) {
  // Without ffetch's default of five seconds, a busy machine cannot change a result.
  const oldClient = createOldClient({ timeout: 0, ...old })
  return {
    old: await observe(answer, (url) => act(oldClient, url)),
    kit: await observe(answer, (url) => act(createClient(kit), url)),
  }
}

/** The same on a fake clock, where `answer(number)` returns a `Response`. */
export async function bothTimed(answer, old = {}, kit = {}, act = once) {
  const run = (create, options) =>
    onFakeClock(answer, (fetchHandler) => act(create({ ...options, fetchHandler }), UNSENT))
  return { old: await run(createOldClient, old), kit: await run(createClient, kit) }
}
