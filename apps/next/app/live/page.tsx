import type { ReactNode } from 'react'
import { read } from '../../lib/read'

async function Serial({ id }: { id: string }): Promise<ReactNode> {
  const { serial } = await read('/live?for=live', { cache: 'no-store' })
  return <output id={id}>{serial}</output>
}

/** Dynamic, which Next can learn from the fetch alone. */
export default function Live(): ReactNode {
  return (
    <>
      <Serial id="header" />
      <Serial id="footer" />
    </>
  )
}
