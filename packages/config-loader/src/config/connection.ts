// The checks of `proxy`, `tls` and `cookies` that need no file, and so run in a browser too.
import { proxyProblem } from './proxy-url'
import { warnOfKey } from './read'
import type { Report } from './report'
import { closest, isNull, type Mapping, type Path, type Tree } from './tree'
import type { ConnectionConfig } from './types'
import type { Context } from './variables'

/** Reports faults in the three keys. A value that already has one is `undefined` in `connection`. */
export type ConnectionCheck = (connection: ConnectionConfig, root: Tree, context: Context) => void

/** Whether a value under `tls` is the content itself, and not a path. */
export function isPem(value: string): boolean {
  return value.includes('-----BEGIN')
}

/** The keys that are turned on. With none, requests go through the runtime's own fetch. */
export function keysInUse({ proxy, tls, cookies }: ConnectionConfig): string[] {
  const hasFiles = tls && (tls.ca ?? tls.cert ?? tls.key ?? tls.pfx)
  return Object.entries({ proxy, tls: hasFiles, cookies }).flatMap(([key, on]) => (on ? key : []))
}

/** Reports a fault at the value that `path` leads to. */
export function faultAt(root: Tree, path: Path, message: string, report: Report): void {
  report.fault(message, closest(root, path).place, path)
}

/**
 * The first release ignored these keys with a warning, so a config may hold something else under
 * one, such as a map of cookies. That config must still load, so such a value stays a warning.
 */
export function dropForeignValues({ entries }: Mapping, report: Report): void {
  const isLeafLike = (tree: Tree, pattern: RegExp): boolean =>
    tree.kind === 'leaf' && pattern.test(`${tree.value}`)

  function keepIf(key: string, expected: string, fits: (tree: Tree) => boolean): void {
    const tree = entries.get(key)
    if (!tree || isNull(tree) || fits(tree)) return
    warnOfKey(tree, [key], report, `Ignored: expected ${expected}`)
    entries.delete(key)
  }

  keepIf('proxy', 'a URL or env. No proxy is used', (tree) => tree.kind === 'leaf')
  keepIf(
    'tls',
    'a map with ca, cert, key or pfx',
    (tree) => tree.kind === 'map' || isLeafLike(tree, /^(false|\$\{env\.[^}]*\})$/i),
  )
  keepIf('cookies', 'true or false', (tree) => isLeafLike(tree, /^(true|false|\$\{env\.[^}]*\})$/i))
}

/** Checks the proxy's URL, and that the keys under `tls` go together. */
export function checkConnection(
  { proxy, tls }: ConnectionConfig,
  root: Tree,
  { report }: Context,
): void {
  const problem = proxy && proxy !== 'env' && proxyProblem(proxy)
  if (problem) faultAt(root, ['proxy'], problem, report)
  if (!tls) return
  const fault = (key: string, message: string): void => faultAt(root, ['tls', key], message, report)
  const [hasCert, hasKey] = ['cert' in tls, 'key' in tls]
  if ('pfx' in tls && (hasCert || hasKey))
    fault('pfx', 'Expected pfx, or cert and key, but not both. In an overlay, null removes a key')
  else if (hasCert && !hasKey) fault('cert', 'Expected key beside cert. Both may name one file')
  else if (hasKey && !hasCert) fault('key', 'Expected cert beside key. Both may name one file')
}

/** For a runner that cannot honour the keys. Ignoring one would send a request around its proxy. */
export function refuseConnection(messageFor: (key: string) => string): ConnectionCheck {
  return (connection, root, { report }) => {
    for (const key of keysInUse(connection))
      report.fault(messageFor(key), closest(root, [key]).keyPlace ?? {}, [key])
  }
}
