baseUrl: ${env.API_URL}
retry:
  retries: 1
requests:
  users:
    path: /users
    transform:
      - pick: [name]
