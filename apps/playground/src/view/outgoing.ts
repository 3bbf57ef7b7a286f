import type { RequestPreview } from '@kit/config-loader/browser'
import { SHOP_ORIGIN } from '../shop/api'
import { byId, element } from './dom'

let latest: Promise<RequestPreview> | undefined

/** Names, beside the Run button, every origin that a run can reach. */
export function showDestinations(origins: string[]): void {
  const badges = origins.map((origin) =>
    origin === SHOP_ORIGIN
      ? element('b', { className: 'badge ok' }, 'the built-in API')
      : element('b', { className: 'badge timeout' }, origin),
  )
  byId('destinations').replaceChildren(
    badges.length ? 'Sends to ' : 'Resolve the problems above to run.',
    ...badges,
  )
}

/** Writes out the request that Run would send, or why there is none. */
export async function showPreview(preview: Promise<RequestPreview> | undefined): Promise<void> {
  latest = preview
  const text = await preview?.then(format, (error: Error) => error.message)
  if (latest === preview) byId('preview').textContent = text ?? 'The config has a fault.'
}

function format({ method, url, headers, body }: RequestPreview): string {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`)
  return [`${method} ${url}`, ...lines, ...(body ? ['', body] : [])].join('\n')
}
