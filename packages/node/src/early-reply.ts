// A server that refuses an upload often replies, say with a 413, and closes without reading the rest.
// The next write then fails, and Node would destroy the socket with the reply still unread in it.

import type { Socket } from 'node:net'

type Done = (error?: NodeJS.ErrnoException | null) => void

/** Leaves a write to a closed peer unfinished. The reading side then finds the reply, or the end. */
export function readPastFailedWrites(socket: Socket): void {
  const { _write: write, _writev: writeMany } = socket
  socket._write = (chunk, encoding, done) => write.call(socket, chunk, encoding, unlessClosed(done))
  if (writeMany)
    socket._writev = (chunks, done) => writeMany.call(socket, chunks, unlessClosed(done))
}

function unlessClosed(done: Done): Done {
  return (error) => {
    if (error?.code !== 'EPIPE' && error?.code !== 'ECONNRESET') done(error)
  }
}
