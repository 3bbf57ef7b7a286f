/**
 * Sends `content` as a file server does: only the `Range` that is asked for, unless `If-Range` shows
 * that the file has changed. With `cutAfter`, it sends so many bytes and, on the release, hangs up.
 */
export async function sendFile({ etag, cutAfter }, content, res, released) {
  const { range = '', 'if-range': condition = etag } = res.req.headers
  const [, first, last] = (condition === etag && /^bytes=(\d+)-(\d*)$/.exec(range)) || []
  const end = last ? Number(last) + 1 : content.length
  const part = content.slice(Number(first ?? 0), end)
  if (first) {
    res.statusCode = 206
    res.setHeader('content-range', `bytes ${first}-${end - 1}/${content.length}`)
  }
  res.setHeader('etag', etag).setHeader('content-length', part.length)
  // Chromium's cache keeps a cut file and asks for the rest itself, which spoils counts.
  if (!res.hasHeader('cache-control')) res.setHeader('cache-control', 'no-store')
  if (cutAfter === undefined) return res.end(part)
  res.write(part.slice(0, cutAfter))
  await released
  res.write('', () => res.socket?.end())
}
