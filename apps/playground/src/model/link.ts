import { checkLength, MAX_CONFIG_LENGTH } from './limits'

const VERSION = '1'
const MAX_LINK_LENGTH = 32_000
const DAMAGED = 'This link is damaged or was cut short. Ask for it again.'

/**
 * A URL fragment, `#v1.<base64url of gzip>`, that holds the config. A fragment reaches no server,
 * and gzip's checksum tells a damaged link from a different config.
 */
export async function toFragment(config: string): Promise<string> {
  checkLength(config)
  const packed = new Blob([config]).stream().pipeThrough(new CompressionStream('gzip'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  const fragment = `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
  if (fragment.length > MAX_LINK_LENGTH)
    throw new RangeError('The config is too large for a link. Send it as a file.')
  return fragment
}

/** The config in a fragment. Rejects with a message for the user. */
export async function fromFragment(fragment: string): Promise<string> {
  if (fragment.length > MAX_LINK_LENGTH) throw new RangeError('This link is too long to open.')
  const [, version, payload = ''] = /^#v(\d{1,4})\.(.*)$/.exec(fragment) ?? []
  if (!version) throw new Error(DAMAGED)
  if (version !== VERSION)
    throw new Error(
      `This link has version ${version}, and this playground reads version ${VERSION}.`,
    )
  const config = await unpack(payload).catch((cause) => {
    throw new Error(DAMAGED, { cause })
  })
  checkLength(config)
  return config
}

/** Stops just past the limit, since a short link can unpack to megabytes. */
async function unpack(payload: string): Promise<string> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'))
  const reader = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .pipeThrough(new TextDecoderStream('utf-8', { fatal: true }))
    .getReader()
  let text = ''
  while (text.length <= MAX_CONFIG_LENGTH) {
    const { done, value } = await reader.read()
    if (done) return text
    text += value
  }
  await reader.cancel()
  return text
}
