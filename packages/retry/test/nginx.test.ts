import { createClient } from '@kit/core'
import { resume, retry, wholeBody } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { handlers } from '#test'
import { bytesOf, drain } from './file-server'
import { cutAfter, startNginx, withNginx } from './nginx-server'

const FILE = bytesOf(4_000_000)
const isSame = (first, second) => !Buffer.compare(first, second)

withNginx('with nginx', () => {
  describe.each(handlers)('on %s', (_name, fetchHandler) => {
    async function setUp(directives, cuts) {
      const nginx = await startNginx(directives)
      nginx.write('file', FILE)
      const onResume = vi.fn()
      const client = createClient({
        baseUrl: await cutAfter(nginx.port, 150_000, cuts),
        fetchHandler,
        plugins: [resume({ delay: 0 })],
        hooks: { onResume },
      })
      return { nginx, client, onResume }
    }

    it.each([
      ['its tag', ''],
      ['its date', 'etag off;'],
    ])('downloads a file through twenty cuts, by %s', async (_case, directives) => {
      const { client, onResume } = await setUp(directives, 20)
      const { bytes, error } = await drain(await client('/file'))
      expect([error, isSame(bytes, FILE)]).toEqual([undefined, true])
      expect(onResume).toHaveBeenCalledTimes(20)
    })

    it('continues the last bytes that the caller asked for', async () => {
      const { client } = await setUp('', 2)
      const response = await client('/file', { headers: { range: 'bytes=-1000000' } })
      expect(response.status).toBe(206)
      expect(isSame((await drain(response)).bytes, FILE.slice(-1_000_000))).toBe(true)
    })

    it.each([
      ['ranges are off', 'max_ranges 0;', () => {}],
      ['the file changes', '', (nginx) => nginx.write('file', bytesOf(4_000_000, 3), new Date())],
    ])('fails with only true bytes when %s', async (_case, directives, meanwhile) => {
      const { nginx, client, onResume } = await setUp(directives, 1)
      onResume.mockImplementation(() => meanwhile(nginx))
      const { bytes, error } = await drain(await client('/file'))
      expect(error).toBeInstanceOf(Error)
      expect(isSame(bytes, FILE.slice(0, bytes.length))).toBe(true)
      expect(onResume).toHaveBeenCalledOnce()
    })

    it('leaves a compressed body to retry', async () => {
      const { nginx, client, onResume } = await setUp('gzip on; gzip_types text/plain;', 1)
      const text = Array.from({ length: 100_000 }, (_, line) => Math.sin(line)).join('\n')
      nginx.write('text', text)
      const onRetry = vi.fn()
      const patient = client.extend({ plugins: [retry({ delay: 0 }), wholeBody()] })
      expect((await (await patient('/text', { hooks: { onRetry } })).text()) === text).toBe(true)
      expect([onResume.mock.calls.length, onRetry.mock.calls.length]).toEqual([0, 1])
    })

    it('outlasts a server that is killed and started again', async () => {
      const nginx = await startNginx('if ($http_range = "") { set $limit_rate 100k; }')
      nginx.write('file', FILE)
      // The first request for the rest is refused, and the second finds the server back.
      const restarting = vi.fn(async (url, init) => {
        if (restarting.mock.calls.length === 3) await nginx.start()
        return fetchHandler(url, init)
      })
      const client = createClient({ fetchHandler: restarting, plugins: [resume({ delay: 0 })] })
      const [{ bytes }] = await Promise.all([
        drain(await client(`${nginx.url}/file`)),
        nginx.kill(),
      ])
      expect(isSame(bytes, FILE)).toBe(true)
      expect(restarting).toHaveBeenCalledTimes(3)
    })
  })
})
