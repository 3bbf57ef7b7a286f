// `@kit/node` reads the proxy variables at the first request. They are checked here, while loading,
// so that a bad one is a fault of the config and its password is among the secrets.
import process from 'node:process'
import { faultAt, keysInUse } from './connection'
import { proxyProblem, proxySecrets } from './proxy-url'
import type { Tree } from './tree'
import type { ConnectionConfig } from './types'
import type { Context } from './variables'

/**
 * The proxy for a config that uses one of the three keys. If Node was told to obey the variables,
 * adding `tls` or `cookies` must not take the requests off that proxy.
 */
export function proxyOf({ proxy }: ConnectionConfig): string | undefined {
  if (proxy !== undefined) return proxy || undefined
  const { NODE_USE_ENV_PROXY, NODE_OPTIONS = '' } = process.env
  const flags = [...NODE_OPTIONS.split(/\s+/), ...process.execArgv]
  const last = flags.filter((flag) => /^--(no-)?use-env-proxy$/.test(flag)).at(-1)
  return (last ? last === '--use-env-proxy' : NODE_USE_ENV_PROXY === '1') ? 'env' : undefined
}

/** Does nothing unless the variables will be obeyed. */
export function checkProxyVariables(
  connection: ConnectionConfig,
  root: Tree,
  { variable, report }: Context,
): void {
  if (!keysInUse(connection).length || proxyOf(connection) !== 'env') return
  const fault = (message: string): void => faultAt(root, ['proxy'], message, report)
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY']) {
    const value = (process.env[name.toLowerCase()] || process.env[name] || '').trim()
    if (value) {
      const url = value.includes('://') ? value : `http://${value}`
      const problem = proxyProblem(url)
      if (problem) fault(`In the variable ${name}: ${problem}`)
      for (const secret of proxySecrets(url)) report.secrets.add(secret)
    } else if (connection.proxy && (variable(name.toLowerCase()) || variable(name))) {
      fault(
        `"env" reads only the process's own variables, and ${name} is set elsewhere, such as in a .env file. Export it, or write "\${env.${name}}" here`,
      )
    }
  }
}
