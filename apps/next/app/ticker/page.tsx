import type { ReactNode } from 'react'
import { read } from '../../lib/read'

/** Static, and made again once it is a second old. */
export default async function Ticker(): Promise<ReactNode> {
  const { serial } = await read('/live?for=ticker', { next: { revalidate: 1 } })
  return <output id="ticker">{serial}</output>
}
