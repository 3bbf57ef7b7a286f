import { CircuitOpenError } from '@kit/circuit-breaker'
import { KitError } from '@kit/core'
import type { ReactNode } from 'react'
import { getAccount } from '../../lib/account'
import { getNews } from '../../lib/news'

async function Visitor({ id }: { id: string }): Promise<ReactNode> {
  try {
    return <output id={id}>{(await getAccount()).visitor}</output>
  } catch (error) {
    // Next throws errors of its own to steer a render, and those must pass.
    if (!(error instanceof KitError)) throw error
    return <output id={id}>{error instanceof CircuitOpenError ? 'paused' : 'failed'}</output>
  }
}

async function Headline(): Promise<ReactNode> {
  return <output id="news">{(await getNews()).serial}</output>
}

export default function Account(): ReactNode {
  return (
    <>
      <Visitor id="header" />
      <Visitor id="footer" />
      <Headline />
    </>
  )
}
