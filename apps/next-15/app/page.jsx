import { currentNextRender } from '@kit/core'
import { shop } from '../lib/shop'

/** Makes the `calls` in the query, a JSON list of `[path, init]`, in turn within one render. */
export default async function Calls({ searchParams }) {
  const statuses = []
  for (const [path, init] of JSON.parse((await searchParams).calls)) {
    const response = await shop(path, init)
    await response.text()
    statuses.push(response.status)
  }
  return (
    <>
      <output id="statuses">{statuses.join()}</output>
      <output id="render">{currentNextRender() ? 'recognised' : 'missed'}</output>
    </>
  )
}
