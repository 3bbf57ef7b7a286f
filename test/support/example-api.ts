const user = { id: 1, name: 'Ada', active: true }

/** What the manual's snippets get from example.com: a list for a GET of a plural, else one user. */
export function answerAsExampleApi(req, res) {
  const { pathname } = new URL(req.url, 'http://127.0.0.1')
  if (req.headers.accept === 'text/event-stream') return res.end('data: hello\n\n')
  res.setHeader('content-type', 'application/json')
  res.end(JSON.stringify(req.method === 'GET' && pathname.endsWith('s') ? [user] : user))
}
