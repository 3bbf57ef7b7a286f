import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { fromFragment, toFragment } from '../src/model/link'

const pack = (text) => `#v1.${gzipSync(text).toString('base64url')}`
const link = pack('baseUrl: https://shop.example')

test('a link gives back its text', async () => {
  for (const text of ['', 'a: "é 日本 🙂"\r\n', 'x'.repeat(100_000)])
    expect(await fromFragment(await toFragment(text))).toBe(text)
})

test.each([
  ['cut short', link.slice(0, -6), 'damaged'],
  ['changed', `${link.slice(0, 25)}AAAA${link.slice(29)}`, 'damaged'],
  ['not base64', '#v1.%%%', 'damaged'],
  ['without a version', '#hello', 'damaged'],
  ['of a later version', link.replace('v1', 'v2'), 'has version 2'],
  ['too long', `#v1.${'A'.repeat(32_000)}`, 'too long'],
  ['too large once unpacked', pack('x'.repeat(5_000_000)), 'longer than 100,000'],
])('refuses a link that is %s', async (_name, fragment, message) => {
  await expect(fromFragment(fragment)).rejects.toThrow(message)
})

test('makes no link that it would refuse', async () => {
  await expect(toFragment('x'.repeat(100_001))).rejects.toThrow('longer than 100,000')
  await expect(toFragment(randomBytes(40_000).toString('hex'))).rejects.toThrow('too large')
})

test('opens a link that commit bc39531 made', async () => {
  const released = '#v1.H4sIAAAAAAAAA0tKLE4NLcqxUsgoKSkottLXL87IL9BLrUjMLchJVVBWOLwSAHg0TrwiAAAA'
  expect(await fromFragment(released)).toBe('baseUrl: https://shop.example # é')
})
