// Stands in for the types that openapi-typescript generates from an API's description.

export interface User {
  id: number
  name: string
}

export interface paths {
  '/users/{id}': {
    get: {
      parameters: { path: { id: number } }
      responses: { 200: { content: { 'application/json': User } } }
    }
  }
}
