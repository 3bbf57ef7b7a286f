import { revalidatePath, revalidateTag } from 'next/cache'

/** What a content system calls after an edit. A deployed app would ask it for a secret. */
export async function POST(request: Request): Promise<Response> {
  const { tag, path } = await request.json()
  if (tag) revalidateTag(tag, { expire: 0 })
  if (path) revalidatePath(path)
  return new Response(null, { status: 204 })
}
