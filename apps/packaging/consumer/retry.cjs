const { createClient } = require('@kit/core')
const { retry } = require('@kit/retry')

const client = createClient({ baseUrl: process.argv[2], plugins: [retry()] })
client('/users').then(async (response) => console.log(await response.text()))
