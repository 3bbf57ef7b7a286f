import { retry } from '@kit/retry'

/** Answers with each status in turn, and then with 200. */
export const statuses =
  (...list) =>
  (_req, res, { number }) =>
    res.writeHead(list[number - 1] ?? 200, { 'retry-after': '0' }).end('ok')

export const quickRetry = () => retry({ delay: 0 })
