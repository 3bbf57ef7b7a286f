// Importing undici's main entry replaces the dispatcher of Node's own fetch, and loads all of undici.
// These two files do neither, and have no types of their own.

declare module 'undici/lib/dispatcher/client.js' {
  import { Client } from 'undici'
  export default Client
}

declare module 'undici/lib/web/fetch/constants.js' {
  const constants: { badPortsSet: ReadonlySet<string> }
  export default constants
}
