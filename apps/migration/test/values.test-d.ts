import { request } from '@kit/api'
import { fetchf } from 'fetchff'

interface Book {
  title: string
}

/** A type argument declares the type of `data` in both libraries. It is compiled and never run. */
export async function titles(url: string): Promise<(string | undefined)[]> {
  const old = await fetchf<Book>(url)
  const kit = await request<Book>(url)
  // @ts-expect-error A Book has no author.
  kit.data.author
  return [old.data?.title, kit.data.title]
}
