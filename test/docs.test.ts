// Each `ts` block in the manual is a whole module. It is compiled, then run with example.com's
// hosts answered by a loopback server. Two flags after the language change that:
//   no-run      compile only, for code that needs a browser or a service
//   from=PATH   an excerpt of that file, which a suite of its own compiles and runs
// A `yaml` block with generates=FILE is an OpenAPI document. The page's modules can import FILE.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { generateEndpoints } from '@kit/openapi'
import { afterEach, expect, it, vi } from 'vitest'
import { serve } from '#test'
import { typeErrors } from './support/compile'
import { answerAsExampleApi } from './support/example-api'
import { pages, snippets } from './support/snippets'

const excerpts = snippets.filter(({ flags }) => flags.startsWith('from='))
const modules = snippets
  .filter((snippet) => /^tsx?$/.test(snippet.language) && !excerpts.includes(snippet))
  .map((snippet) => {
    // Beside its page, so that it can import what that package's tests can.
    const name = `${snippet.page.replace(/\W/g, '-')}-${snippet.line}.${snippet.language}`
    const file = resolve(dirname(snippet.page), '.snippets', name)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, `${snippet.code}export {}\n`)
    return { ...snippet, file }
  })

for (const { page, flags, code } of snippets.filter(({ flags }) =>
  flags.startsWith('generates='),
)) {
  const folder = resolve(dirname(page), '.snippets')
  writeFileSync(resolve(folder, 'document.yaml'), code)
  const { text } = await generateEndpoints(resolve(folder, 'document.yaml'))
  writeFileSync(resolve(folder, flags.slice('generates='.length)), text)
}

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

it('compiles every snippet', { timeout: 120_000 }, () => {
  expect(modules).not.toEqual([])
  expect(typeErrors(modules.map(({ file }) => file))).toEqual([])
})

it.each(modules.filter(({ flags }) => flags !== 'no-run'))('runs $page:$line', async ({ file }) => {
  const { url } = await serve(answerAsExampleApi)
  const nativeFetch = fetch
  vi.stubGlobal('fetch', (input, init) => {
    const target = `${input}`.replace(/^https:\/\/([\w-]+\.)?example\.com(?=[/?]|$)/, url)
    if (!target.startsWith('http://127.0.0.1:')) throw new Error(`Not on example.com: ${input}`)
    return nativeFetch(target, init)
  })
  vi.spyOn(console, 'log').mockImplementation(() => {})
  await expect(import(file)).resolves.toBeDefined()
})

it.each(excerpts)('keeps $page:$line equal to its file', ({ flags, code }) => {
  expect(readFileSync(flags.slice('from='.length), 'utf8')).toContain(code)
})

it.each(pages)('links only to files that exist in %s', (page) => {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
  const broken = links.map(([, to]) => to).filter((to) => !existsSync(resolve(dirname(page), to)))
  expect(broken).toEqual([])
})
