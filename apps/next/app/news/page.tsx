import { updateTag } from 'next/cache'
import type { ReactNode } from 'react'
import { getNews } from '../../lib/news'

async function refresh(): Promise<void> {
  'use server'
  updateTag('news')
}

export default async function News(): Promise<ReactNode> {
  return (
    <form action={refresh}>
      <output id="news">{(await getNews()).serial}</output>
      <button type="submit">Refresh</button>
    </form>
  )
}
