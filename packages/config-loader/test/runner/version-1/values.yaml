version: 1
baseUrl: https://api.example.com/v1
headers: { x-team: core }
params: { key: k }
requests:
  query:
    path: /users/:id/things:batchGet
    pathParams: { id: a b }
    params: { key: null, day: 2022-11-28, tags: [a, b], filter: { age: 12.10 } }
  json:
    method: POST
    path: /users
    body: { id: 12345678901234567890, name: Zoë, none: null, list: [1, true, []] }
  number: { method: PUT, path: /count, body: 5 }
  text: { method: PUT, path: /note, body: plain words }
  ownType:
    method: PATCH
    path: /users
    headers: { content-type: application/merge-patch+json }
    body: { name: null }
  noBody: { method: DELETE, path: /users, headers: { content-type: application/json } }
  form:
    { method: POST, path: /login, bodyFormat: form, arrayFormat: comma, body: { a: ["x,y", 2] } }
  formByType:
    method: POST
    path: /login
    headers: { content-type: application/x-www-form-urlencoded }
    body: { id: 12345678901234567890 }
  jsonOverType:
    method: POST
    path: /login
    bodyFormat: json
    headers: { content-type: application/x-www-form-urlencoded }
    body: [1]
  multipart: { method: POST, path: /upload, bodyFormat: multipart, body: { a: { b: [1, 2] } } }
  elsewhere: { path: "https://other.example.com/x", params: { own: 1 } }
