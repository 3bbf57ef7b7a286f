// The ways to read a response. Each gives plain data to compare. `attempt` turns an error into such data.
import { createHash } from 'node:crypto'

/** Long values are compared by their hash, so that a failure can be read. */
export function brief(text) {
  if (text.length < 600) return text
  return `${text.length} characters, ${createHash('sha1').update(text).digest('hex')}`
}

const ofBytes = (bytes) => brief(Buffer.from(bytes).toString('latin1'))
const ofBlob = async (blob) => [blob.name, blob.type, ofBytes(await blob.arrayBuffer())]

export function factsOf(response) {
  const { status, statusText, ok, url, redirected, type, headers, bodyUsed } = response
  const facts = { status, statusText, ok, url, redirected, type, bodyUsed }
  const tag = Object.prototype.toString.call(response)
  return { ...facts, tag, headers: [...headers], cookies: headers.getSetCookie() }
}

async function drain(read) {
  const chunks = []
  for (let step = await read(); !step.done; step = await read()) chunks.push(step.value)
  return [chunks.every((it) => it.constructor === Uint8Array), ofBytes(Buffer.concat(chunks))]
}

const text = async (response) => brief(await response.text())

async function stream({ body }) {
  const reader = body?.getReader()
  return reader && drain(() => reader.read())
}

export const READS = {
  text,
  json: async (response) => brief(JSON.stringify(await response.json())),
  arrayBuffer: async (response) => ofBytes(await response.arrayBuffer()),
  // The whole buffer, to show that it holds no bytes of another reply.
  bytes: async (response) => ofBytes((await response.bytes()).buffer),
  blob: async (response) => ofBlob(await response.blob()),
  formData: async (response) =>
    Promise.all(
      [...(await response.formData())].map(async ([name, value]) => [
        name,
        typeof value === 'string' ? value : await ofBlob(value),
      ]),
    ),
  stream,
  async BYOB({ body }) {
    const reader = body?.getReader({ mode: 'byob' })
    let size = 1
    const nextSize = () => Math.min(4 ** size++, 50_000)
    return reader && drain(() => reader.read(new Uint8Array(nextSize())))
  },
  async iteration({ body }) {
    const chunks = body?.values()
    return chunks && drain(() => chunks.next())
  },
  async clone(response, attempt) {
    const copy = response.clone()
    const again = copy.clone()
    const facts = [factsOf(copy), factsOf(again)]
    return [facts, await Promise.all([response, copy, again].map((it) => attempt(() => text(it))))]
  },
  'clone after a read': async (response, attempt) => [
    await attempt(() => text(response)),
    await attempt(() => factsOf(response.clone())),
  ],
  twice: async (response, attempt) => [
    await attempt(() => text(response)),
    await attempt(() => response.json()),
    await attempt(() => READS.arrayBuffer(response)),
  ],
  'twice at once': (response, attempt) =>
    Promise.all([attempt(() => text(response)), attempt(() => text(response))]),
  'stream after a read': async (response, attempt) => {
    const { body } = response
    return [
      await attempt(() => text(response)),
      body?.locked,
      await attempt(() => stream({ body })),
    ]
  },
  'after a lock': async (response, attempt) => {
    const reader = response.body?.getReader()
    const whileLocked = [await attempt(() => text(response)), response.bodyUsed]
    reader?.releaseLock()
    return [whileLocked, await text(response)]
  },
  'after a cancel': async (response) => {
    // Whether a body has broken by now is a matter of chance.
    await response.body?.cancel().catch(() => {})
    return text(response)
  },
  'through the prototype': async (response) => brief(await Response.prototype.text.call(response)),
  'through the prototype after a read': async (response, attempt) => [
    await attempt(() => text(response)),
    await attempt(() => READS['through the prototype'](response)),
  ],
  rebuilt: async (response) => {
    const copy = new Response(response.body, response)
    return [factsOf(copy), await text(copy)]
  },
}
