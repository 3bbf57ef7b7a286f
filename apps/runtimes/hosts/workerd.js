import { app } from '../suite/app.js'
import { visit } from '../suite/visits.js'

export default {
  fetch: (request, _env, context) =>
    new URL(request.url).pathname === '/visit'
      ? visit(request, context)
      : app(request, navigator.userAgent),
}
