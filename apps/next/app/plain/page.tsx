import type { ReactNode } from 'react'
import { read } from '../../lib/read'

/** Static, with no option at all. The API allows a minute's caching. */
export default async function Plain(): Promise<ReactNode> {
  const { serial } = await read('/news?for=plain')
  return <output id="plain">{serial}</output>
}
