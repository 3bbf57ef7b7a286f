import { checkLength } from './limits'

const KEY = 'kit-playground'
const VERSION = 1

/** The config of the last visit, if there was one. Throws if it cannot be read. */
export function loadSaved(): string | undefined {
  try {
    const stored = localStorage.getItem(KEY)
    if (stored === null) return
    const { version, config } = JSON.parse(stored)
    if (version !== VERSION || typeof config !== 'string') throw new TypeError('Unknown format')
    checkLength(config)
    return config
  } catch (cause) {
    throw new Error(
      'The saved config cannot be read: it is damaged, from another version, or storage is off.',
      { cause },
    )
  }
}

/** Keeps the config's text and nothing else. Throws if it cannot. */
export function save(config: string): void {
  checkLength(config)
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, config }))
  } catch (cause) {
    throw new Error('The browser’s storage is full or off.', { cause })
  }
}
