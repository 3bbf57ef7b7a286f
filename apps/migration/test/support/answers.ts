export const reply =
  (body, type, status = 200, headers = {}) =>
  (_req, res) =>
    res.writeHead(status, { ...(type && { 'content-type': type }), ...headers }).end(body)

export const json = (data, status = 200, headers = {}) =>
  reply(JSON.stringify(data), 'application/json', status, headers)

export const ok = json({ id: 1 })
export const status = (code, headers = {}) => json({ code }, code, headers)
export const reset = (req) => req.socket.destroy()
export const never = () => {}

/** One answer for each request to a server. The last one repeats. */
export const inTurn =
  (...answers) =>
  (req, res, seen) =>
    answers[Math.min(seen.number, answers.length) - 1](req, res, seen)

/** A fetch handler whose reply has 65 MiB. It repeats one chunk, which keeps the test light. */
export async function oversized() {
  const chunks = Array(65).fill(new Uint8Array(2 ** 20))
  const headers = { 'content-type': 'application/octet-stream' }
  return new Response(ReadableStream.from(chunks), { headers })
}
