export function json(res, body, status = 200, headers = {}) {
  res.writeHead(status, { 'content-type': 'application/json', ...headers })
  res.end(JSON.stringify(body))
}

/** Sends the headers and the start of a JSON body, and then nothing. */
export function stall(_req, res) {
  res.writeHead(200, { 'content-type': 'application/json' }).write('{"id":')
}

/** Sends the headers and the start of a JSON body, and closes the connection. */
export function cut(req, res) {
  res.writeHead(200, { 'content-type': 'application/json' }).write('{"id":', () => req.socket.end())
}
