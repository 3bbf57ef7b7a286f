import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll } from 'vitest'
import { deferred } from '#test'
import { PATIENT } from './stores'

/** A child process, and `ask(action, ...args)`, which runs one of member.ts's actions there. */
function startMember() {
  const child = fork(new URL('member.ts', import.meta.url), { execArgv: ['--import', 'tsx'] })
  const replies = []
  child.on('message', ({ id, result }) => replies[id].resolve(result))
  child.on('exit', (code) => {
    for (const reply of replies) reply.reject(new Error(`A member exited with code ${code}`))
  })
  const ask = (action, ...args) => {
    const id = replies.push(deferred()) - 1
    child.send({ id, action, args }, (error) => error && replies[id].reject(error))
    return replies[id].promise
  }
  return { child, ask }
}

/** Four processes for the current `describe`. Returns the function that gives them new clients. */
export function useFleet() {
  let members = []
  beforeAll(() => {
    members = Array.from({ length: 4 }, startMember)
  })
  afterAll(() => {
    for (const { child } of members) child.kill()
  })

  /** `use` holds each plugin's options. Each member's clocks are `skew` ahead of the one before. */
  return async function join(
    library,
    { port },
    upstream,
    use,
    { timeout = PATIENT, skew = 0 } = {},
  ) {
    const settings = { library, port, baseUrl: upstream.url, prefix: randomUUID(), timeout, use }
    const fleet = members.map(({ ask }) => ask)
    await Promise.all(fleet.map((ask, i) => ask('join', { ...settings, skew: i * skew })))
    const all = async (...question) =>
      (await Promise.all(fleet.map((ask) => ask(...question)))).flat()
    return { fleet, all, prefix: settings.prefix }
  }
}
