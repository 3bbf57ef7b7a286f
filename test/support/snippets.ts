import { existsSync, readdirSync, readFileSync } from 'node:fs'

const within = (folder, file = '') => readdirSync(folder).map((name) => `${folder}/${name}${file}`)

/** The Markdown pages of the manual. */
export const pages = [
  ...readdirSync('.'),
  ...within('docs'),
  ...within('packages', '/README.md'),
  ...within('apps', '/README.md'),
].filter((page) => page.endsWith('.md') && existsSync(page))

/** Every fenced block of every page, as `{ page, line, language, flags, code }`. */
export const snippets = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8')
  return [...text.matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```$/gm)].map((match) => ({
    page,
    line: text.slice(0, match.index).split('\n').length,
    language: match[1],
    flags: match[2].trim(),
    code: match[3],
  }))
})
