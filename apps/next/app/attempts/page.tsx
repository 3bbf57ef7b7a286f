import type { ReactNode } from 'react'
import { read } from '../../lib/read'

/**
 * Makes a call that fails `fail` times, or else one call twice in a row. With `limits=off`, a first
 * attempt carries no signal.
 */
export default async function Attempts({
  searchParams,
}: {
  searchParams: Promise<{ fail?: string; limits?: string }>
}): Promise<ReactNode> {
  const { fail = '0', limits = 'on' } = await searchParams
  const path = `/live?${new URLSearchParams({ limits, fail })}`
  const init = limits === 'off' ? ({ timeout: false, deadline: false } as const) : {}
  const first = await read(path, init)
  const second = fail === '0' ? await read(path, init) : undefined
  return (
    <>
      <output id="first">{first.serial}</output>
      <output id="second">{second?.serial}</output>
    </>
  )
}
