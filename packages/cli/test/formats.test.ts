import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { json, PAGED, pages, project } from './command'

async function print(format, answer, yaml) {
  const { kit } = await project(answer, yaml)
  const { code, stdout, stderr } = await kit(`run api.yaml rows -f ${format}`)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return stdout
}

it('joins pages into one JSON array', async () => {
  const first = Array.from({ length: 1500 }, (_, id) => ({ id, tags: ['a'] }))
  expect(await print('json', pages(first, [7]), PAGED)).toBe(
    `${JSON.stringify([...first, 7], null, 2)}\n`,
  )
})

it.each([
  ['json', '[]\n'],
  ['ndjson', ''],
  ['csv', ''],
  ['table', '(no rows)\n'],
])('prints no rows as %s', async (format, text) => {
  expect(await print(format, pages(), PAGED)).toBe(text)
})

it.each([
  ['json', '{\n  "id": 1234567890123456789,\n  "of": [\n    -9223372036854775807\n  ]\n}\n'],
  ['ndjson', '{"id":1234567890123456789,"of":[-9223372036854775807]}\n'],
  ['csv', 'id,of\n1234567890123456789,[-9223372036854775807]\n'],
  ['table', expect.stringContaining('\n1234567890123456789  [-9223372036854775807]\n')],
])('keeps the digits of a 19-digit ID in %s', async (format, text) => {
  const reply = '{"id":1234567890123456789,"of":[-9223372036854775807]}'
  expect(await print(format, json(reply))).toEqual(text)
})

it('gives CSV a column that only the last page has', async () => {
  const answer = pages([{ a: 1 }, { b: null, a: 2 }], '[{"__proto__":3,"constructor":4},5]')
  expect(await print('csv', answer, PAGED)).toBe(
    'a,b,__proto__,constructor,value\n1,,,,\n2,,,,\n,,3,4,\n,,,,5\n',
  )
})

it('quotes CSV fields, and keeps an empty row', async () => {
  const rows = ['a,b', 'say "hi"', 'two\r\nlines', ''].map((text) => ({ text }))
  expect(await print('csv', json(rows))).toBe('text\n"a,b"\n"say ""hi"""\n"two\r\nlines"\n""\n')
})

it('keeps CSV cells and headers from becoming formulas, and leaves numbers alone', async () => {
  const cells = ['=1+1', '+1', '-1+2', '@SUM(A1)', ' =1', '\t=1', '＝1', -5, '-12.50', 'a=b']
  const text = await print('csv', json(cells.map((cell) => ({ '=name': cell }))))
  expect(text.trimEnd().split('\n')).toEqual([
    ...["'=name", "'=1+1", "'+1", "'-1+2", "'@SUM(A1)", "' =1", `"'\t=1"`, "'＝1"],
    ...['-5', '-12.50', 'a=b'],
  ])
})

it('refuses more columns than a spreadsheet holds', async () => {
  const row = Object.fromEntries(Array.from({ length: 16_385 }, (_, index) => [`c${index}`, 1]))
  const { kit } = await project(json([row]))
  expect(await kit('run api.yaml rows -f csv')).toMatchObject({
    code: 9,
    stdout: '',
    stderr: expect.stringContaining('over 16,384 columns'),
  })
})

it('lines a table up by width on screen, with numbers to the right', async () => {
  const rows = [
    { name: '東京', n: 5, note: 'a\nb' },
    { name: 'Paris', n: 120 },
  ]
  expect((await print('table', json(rows))).split('\n')).toEqual([
    'name     n  note',
    '-----  ---  ----',
    '東京     5  a\\nb',
    'Paris  120',
    '',
  ])
})

const STEERING = '\x1b[2J\x07\x9b31m\x7f\rover'

it.each(['json', 'ndjson', 'csv', 'table'])('prints no control code as %s', async (format) => {
  const text = await print(format, json([{ [STEERING]: STEERING, nested: [STEERING] }]))
  expect(text).toContain('\\u001b[2J')
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
})

it('escapes JSON without changing its value', async () => {
  const value = `${STEERING}\u202e\u2028`
  const text = await print('json', json({ value }))
  expect(text).toMatch(/^[\n -~]+$/)
  expect(JSON.parse(text)).toEqual({ value })
})

it.each(['stream', 'blob', 'arrayBuffer'])(
  'writes `parse: %s` as raw bytes only',
  async (parse) => {
    const bytes = Buffer.from([0, 27, 255, 128])
    const yaml = `requests: { rows: { path: /rows, parse: ${parse} } }`
    const { kit, path } = await project((_req, res) => res.end(bytes), yaml)
    expect(await kit('run api.yaml rows -f raw -o out.bin')).toMatchObject({ code: 0 })
    expect(readFileSync(path('out.bin'))).toEqual(bytes)
    expect(await kit('run api.yaml rows')).toMatchObject({
      code: 9,
      stderr: expect.stringContaining('--format raw'),
    })
  },
)
