import { type Pagination, PaginationError, paginate } from '@kit/api'
import type { PaginateConfig } from '../config/types'
import { reader } from './lookup'
import type { Reply, Send } from './send'

/** The rows of each page, fetched only when the loop asks for them. */
export async function* fetchPages(send: Send, config: PaginateConfig): AsyncGenerator<unknown[]> {
  const readItems = config.items === undefined ? (data: unknown) => data : reader(config.items)
  let isFirst = true

  function items({ data, request }: Reply): unknown[] {
    const list = readItems(data)
    if (Array.isArray(list)) return list
    // Some APIs leave an empty list out. On a first page that has other fields, it is a wrong path.
    const isLeftOut = list === undefined && !(isFirst && Object.keys(data ?? {}).length)
    if (list === null || isLeftOut) return []
    const problem = config.items
      ? `The page has no list at "${config.items}"`
      : 'The page is not a list; say where its rows are with paginate.items'
    throw new PaginationError(problem, request)
  }

  const pagination: Pagination<Reply> =
    config.by === 'link'
      ? config
      : config.by === 'cursor'
        ? { ...config, cursor: cursorAt(config.cursor) }
        : { ...config, items }
  for await (const page of paginate(send, pagination)) {
    yield items(page)
    isFirst = false
  }
}

function cursorAt(path: string): (page: Reply) => string | undefined {
  const read = reader(path)
  return ({ data, request }) => {
    const cursor = read(data)
    if (cursor == null || cursor === false) return
    if (typeof cursor === 'object' || cursor === true)
      throw new PaginationError(`The cursor at "${path}" is not text or a number`, request)
    // Its last digits are already lost, and the wrong page would come back.
    if (typeof cursor === 'number' && Math.abs(cursor) > Number.MAX_SAFE_INTEGER)
      throw new PaginationError(`The cursor at "${path}" needs the bigint option`, request)
    return `${cursor}`
  }
}
