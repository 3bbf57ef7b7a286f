import { bearer } from '@kit/auth'
import type { ClientOptions } from '@kit/core'
import { recommended } from '@kit/preset'
import { logger, requestId } from '@kit/telemetry'
import { tenant } from './tenant.js'

export interface AcmeOptions {
  service: string
  token: () => string | Promise<string>
  logging?: Parameters<typeof logger>[0]
}

// The return type is left to inference, which is what carries each plugin's call option.
export function acme({ service, token, logging }: AcmeOptions) {
  return {
    headers: { 'x-caller': service },
    plugins: [
      ...recommended({ timeout: 2000 }).plugins,
      bearer({ token }),
      logger(logging),
      requestId(),
      tenant('acme'),
    ],
  } satisfies ClientOptions
}
