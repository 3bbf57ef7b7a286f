import { isReplayable } from '@kit/core'
import { flatten, isStructure, toQuery } from './params'
import type { OwnSettings } from './settings'

/** Makes `body` fit for fetch, and brings the content type in `headers` into line with it. */
export function encodeBody(
  body: unknown,
  headers: Record<string, string>,
  settings: OwnSettings,
): BodyInit | undefined {
  if (body == null) delete headers['content-type']
  // A Node stream and React Native's FormData look like plain objects.
  if (!isStructure(body) || !isReplayable(body) || body instanceof FormData) return body as BodyInit

  const type = headers['content-type'] ?? ''
  const declared = /urlencoded/i.test(type)
    ? 'form'
    : /multipart/i.test(type)
      ? 'multipart'
      : 'json'
  const { bodyFormat = declared } = settings
  if (bodyFormat === 'multipart') {
    const form = new FormData()
    for (const [name, value] of flatten(Object.entries(body), settings, String))
      form.append(name, value)
    return form
  }
  const isForm = bodyFormat === 'form'
  if (!type || bodyFormat !== declared) {
    headers['content-type'] = isForm ? 'application/x-www-form-urlencoded' : 'application/json'
  }
  return isForm ? toQuery(Object.entries(body), settings) : JSON.stringify(body)
}
