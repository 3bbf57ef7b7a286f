import { app } from '../suite/app.js'

Deno.serve(
  { hostname: '127.0.0.1', port: 0, onListen: (address) => console.log(JSON.stringify(address)) },
  (request) => app(request, Deno.version.deno),
)
