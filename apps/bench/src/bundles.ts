// Measures what each client, with retry and a timeout, adds to a browser bundle.
import { gzipSync } from 'node:zlib'
import { bundle } from '../../../scripts/bundle'
import { printTable } from './markdown'

const IMPORTS: Record<string, Record<string, string>> = {
  'kit: `createClient` alone': { '@kit/core': 'createClient' },
  'kit: `createClient`, `retry`, `timeout`': {
    '@kit/core': 'createClient',
    '@kit/retry': 'retry',
    '@kit/timeout': 'timeout',
  },
  'kit: `createClient`, `recommended`': {
    '@kit/core': 'createClient',
    '@kit/preset': 'recommended',
  },
  'kit: `createApi`, with the core': { '@kit/api': 'createApi' },
  'wretch, its retry middleware and abort addon': {
    wretch: 'default',
    'wretch/middlewares': 'retry',
    'wretch/addons/abort': 'default as abortAddon',
  },
  ofetch: { ofetch: 'ofetch' },
  ffetch: { '@fetchkit/ffetch': 'createClient' },
  fetchff: { fetchff: 'fetchf' },
  ky: { ky: 'default' },
  'axios, which has no retry': { axios: 'default' },
}

const rows = []
for (const [name, imports] of Object.entries(IMPORTS)) {
  const code = await bundle(imports, import.meta.dirname)
  rows.push([name, code.length, gzipSync(code, { level: 9 }).length])
}
printTable(['Imports', 'Minified, B', 'Gzipped, B'], rows)
