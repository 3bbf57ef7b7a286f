baseUrl: ${env.SHOP_URL}
auth: { type: bearer, token: "${env.SHOP_TOKEN}" }
timeout: 5s
retry: { retries: 3, delay: 50 }

requests:
  teapots:
    description: Every teapot, the dearest first
    path: /products
    params: { limit: 7 }
    paginate: { by: page, pageSize: 7 }
    transform:
      - filter: { field: name, op: endsWith, value: teapot }
      - sort: { field: cents, order: desc }
      - rename: { cents: price }
      - coerce: { price: { type: number, expr: /100, format: "%.2f" } }
