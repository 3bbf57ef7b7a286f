import { USER } from '../user'

/** What the server answers under each path. The page is just over a million bytes of JSON. */
export const REPLIES: Record<string, unknown> = {
  '/users': USER,
  '/pages': Array.from({ length: 12_000 }, (_, id) => ({ ...USER, id })),
}
