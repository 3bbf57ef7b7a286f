import { onTestFinished } from 'vitest'

/** Marks the global fetch as Next does during `render`, until the next call or the test's end. */
export function enterNextRender(render = {}) {
  const patched = Object.assign(fetch, { __nextGetStaticStore: () => ({ getStore: () => render }) })
  onTestFinished(() => void Reflect.deleteProperty(patched, '__nextGetStaticStore'))
}
