import { route } from '../suite/routes.js'

addEventListener('activate', (event) => event.waitUntil(clients.claim()))
addEventListener('fetch', (event) => {
  if (new URL(event.request.url).pathname === '/route') event.respondWith(route(event.request))
})
