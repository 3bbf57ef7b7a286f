import type { ReactNode } from 'react'
import { read } from '../../lib/read'

/** Static, through fetch's own `cache` option. */
export default async function About(): Promise<ReactNode> {
  const { serial } = await read('/news?for=about', { cache: 'force-cache' })
  return <output id="about">{serial}</output>
}
