import type { ReactNode } from 'react'
import { getNews } from '../../lib/news'

/** A second static page with the same call, which has to gain the same tag. */
export default async function Digest(): Promise<ReactNode> {
  return <output id="news">{(await getNews()).serial}</output>
}
