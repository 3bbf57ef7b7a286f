version: 1
baseUrl: https://api.example.com
headers: { Accept: application/json }
timeout: 10s
retry: { retries: 2 }

# Variables come from the environment, or from a .env file beside this one.
# auth: { type: bearer, token: "${env.API_TOKEN}" }

requests:
  users:
    description: The active users
    path: /users
    transform:
      - filter: { field: active, op: eq, value: true }
      - pick: [id, name]
