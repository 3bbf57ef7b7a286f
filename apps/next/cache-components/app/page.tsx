import { cacheTag } from 'next/cache'
import { type ReactNode, Suspense } from 'react'
import { read } from '../../lib/read'

async function Cached(): Promise<ReactNode> {
  'use cache'
  cacheTag('news')
  return <output id="cached">{(await read('/news')).serial}</output>
}

/** The very same call, which outside `'use cache'` is left for each visit. */
async function Fresh(): Promise<ReactNode> {
  return <output id="fresh">{(await read('/news')).serial}</output>
}

export default function Home(): ReactNode {
  return (
    <>
      <Suspense>
        <Fresh />
      </Suspense>
      <Cached />
    </>
  )
}
