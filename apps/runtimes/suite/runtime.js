// Each use of these is a difference between runtimes, and has a line in docs/compatibility.md.
export const isBrowser = 'document' in globalThis
export const isWorkerd = globalThis.navigator?.userAgent === 'Cloudflare-Workers'
