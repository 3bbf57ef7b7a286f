import {
  type Client,
  type ClientOptions,
  createClient,
  type Plugin,
  type PluginList,
  pending,
} from '@kit/core'
import { recommended } from '@kit/preset'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { expectTypeOf } from 'vitest'

declare const flag: boolean
declare const text: string | undefined
declare const count: number
declare const counter: Plugin<{ counter?: false }, { total: number }, { onCount?: () => void }>

// A conditional entry keeps its option and its hooks. Its members may be missing.
const client = createClient({
  plugins: [pending(), flag && counter, text && retry(), count && timeout(5), null, undefined],
  hooks: { onCount() {} },
})
client('/x', { counter: false, retry: 1, timeout: 5 })
client.abortAll()
expectTypeOf(client.total).toEqualTypeOf<number | undefined>()
expectTypeOf(client.extend({ plugins: [counter] }).total).toBeNumber()
expectTypeOf(createClient().extend({ plugins: [flag ? counter : null] }).total).toEqualTypeOf<
  number | undefined
>()
createClient({ plugins: [...recommended().plugins, pending(), flag && counter] }).abortAll()
createClient({ plugins: [false] })('/x')
// @ts-expect-error: no entry has this option
client('/x', { deadline: 5 })
// @ts-expect-error: true is no plugin
createClient({ plugins: [flag || retry()] })
// @ts-expect-error: nor is text
createClient({ plugins: [text] })

const preset = { plugins: [pending(), flag && counter] } satisfies ClientOptions<PluginList>
createClient(preset).abortAll()
expectTypeOf(createClient(preset).total).toEqualTypeOf<number | undefined>()

// In an array, nothing tells which entries are conditional.
const array = [flag && counter]
expectTypeOf(createClient({ plugins: array }).total).toEqualTypeOf<number | undefined>()
const certain = [counter, pending()]
expectTypeOf(createClient({ plugins: certain }).total).toBeNumber()

// Code that is generic in its plugins, or that reads them
export function names({ plugins = [] }: ClientOptions): string[] {
  const list: readonly Plugin[] = plugins
  const copy: ClientOptions = { plugins: list }
  createClient(copy) satisfies Client
  return plugins.map(({ name }) => name)
}
function fromOptions<const Plugins extends readonly Plugin[]>(options: ClientOptions<Plugins>) {
  return createClient(options)
}
function withRetry<const Plugins extends readonly Plugin[]>(plugins: Plugins) {
  return createClient({ plugins: [retry(), ...plugins] })
}
function withOne<One extends Plugin>(plugin: One) {
  return createClient().extend({ plugins: [plugin] })
}
expectTypeOf(fromOptions({ plugins: [counter] }).total).toBeNumber()
withRetry([counter])('/x', { retry: 1, counter: false })
expectTypeOf(withOne(counter).total).toBeNumber()
