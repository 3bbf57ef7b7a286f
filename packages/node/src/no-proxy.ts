// NO_PROXY has no standard. This reads every form that curl, Go or Node does.

import { BlockList, isIP } from 'node:net'
import { addressOf } from './address'

type Rule = (host: string, port: number) => boolean

/** Returns the function that says whether a URL is among those that `list` keeps from the proxy. */
export function createBypass(list: string): (target: URL) => boolean {
  const rules = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseRule)
  return (target) => {
    const { host, port } = addressOf(target)
    return rules.some((matches) => matches(host.replace(/\.$/, ''), port))
  }
}

function parseRule(entry: string): Rule {
  if (entry === '*') return () => true
  // Only an IPv6 address in brackets can have a port.
  const [, name = entry, ownPort] = /^([^:]+|\[.+\]):(\d+)$/.exec(entry) ?? []
  const isHost = parseHost(name.replace(/[[\]]/g, ''))
  return (host, port) => isHost(host) && (!ownPort || Number(ownPort) === port)
}

/** A domain covers its subdomains, and an address may be a range such as `10.0.0.0/8`. */
function parseHost(name: string): (host: string) => boolean {
  const [, address = name, prefix] = /^(.+)\/(\d+)$/.exec(name) ?? []
  if (!isIP(address)) {
    const domain = name.replace(/^\*?\.|\.$/g, '')
    return (host) => host === domain || (!isIP(host) && host.endsWith(`.${domain}`))
  }
  const bits = isIP(address) === 4 ? 32 : 128
  if (Number(prefix) > bits) throw new TypeError(`NO_PROXY has a range that cannot exist: ${name}`)
  const range = new BlockList()
  range.addSubnet(address, Number(prefix ?? bits), familyOf(address))
  return (host) => !!isIP(host) && range.check(host, familyOf(host))
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 4 ? 'ipv4' : 'ipv6'
}
