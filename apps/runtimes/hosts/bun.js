import { app } from '../suite/app.js'

const { port } = Bun.serve({
  hostname: '127.0.0.1',
  port: 0,
  idleTimeout: 60,
  fetch: (request) => app(request, Bun.version),
})
console.log(JSON.stringify({ port }))
