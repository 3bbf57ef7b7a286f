// The fake service as a file server, in the scenarios that have a `file`. It is as unhelpful as HTTP
// allows: all paths and visitors share their validators, and so do its error pages.

const LONG_AGO = Date.UTC(2020, 0, 1)
const dateAt = (seconds) => new Date(LONG_AGO + seconds * 1000).toUTCString()

/** The headers that name a version. Those that are not strong stay the same through a change. */
const VALIDATORS = {
  tag: (version) => ({ etag: `"v${version}"` }),
  date: (version) => ({ 'last-modified': dateAt(version), date: dateAt(3600) }),
  'weak tag': () => ({ etag: 'W/"v"', 'last-modified': dateAt(0), date: dateAt(3600) }),
  'fresh date': () => ({ 'last-modified': dateAt(0), date: dateAt(0) }),
  none: () => ({}),
}

/** The most bytes in a part from a server that sends less than it is asked for. */
const SHORT_PART = 25

export const isStrong = ({ validator }) => validator === 'tag' || validator === 'date'

/** Every word says whose it is and where it belongs, so any wrong join shows. */
function contentOf({ audience, resource }, version, words) {
  const stamp = `${audience}-${resource.split('/').at(-1).slice(0, 3)}-${version}`
  return Array.from({ length: words }, (_, index) => `${stamp}-${index} `).join('')
}

/** Returns the function that turns a hop's plain answer into the file, or a part of it. */
export function createFiles(file) {
  let version = 0
  let words = 8

  return function serve(hop, headers) {
    const { reply } = hop
    if (reply.change) version++
    if (reply.change === 'grow') words++
    const validators = VALIDATORS[file.validator](version)
    delete headers.etag
    Object.assign(headers, validators)
    if (hop.status !== 200) return

    const content = contentOf(hop, version, words)
    const condition = hop.headers['if-range']
    const isChanged = !!condition && condition !== (validators.etag ?? validators['last-modified'])
    // Only a request for the rest meets a fault, so a first reply always holds what the reader is due.
    const fault = condition && reply.rangeFault
    const asked = /^bytes=(\d+)-(\d*)$/.exec(hop.headers.range)
    hop.text = content
    if (asked && fault !== 'ignores Range' && (!isChanged || fault === 'ignores If-Range')) {
      const end = asked[2] ? Number(asked[2]) + 1 : content.length
      sendPart(hop, headers, content, [Number(asked[1]), end], fault)
    }
    Object.assign(hop, { isChanged, fault })
    const hidesLength = fault === 'ends early' || fault === 'runs over'
    if (file.hasLength && !hidesLength) headers['content-length'] = `${hop.text.length}`
  }
}

function sendPart(hop, headers, content, [start, end], fault) {
  if (start >= content.length) {
    headers['content-range'] = `bytes */${content.length}`
    return void Object.assign(hop, { status: 416, text: 'No such range' })
  }
  if (fault === 'starts early') start = Math.max(start - 4, 0)
  if (fault === 'sends less') end = Math.min(end, start + SHORT_PART)
  if (fault === 'sends more') end = content.length
  const length = fault === 'hides the total' ? '*' : content.length
  headers['content-range'] = `bytes ${start}-${end - 1}/${length}`
  hop.status = 206
  hop.text = content.slice(start, end)
  if (fault === 'ends early') hop.text = hop.text.slice(0, Math.ceil(hop.text.length / 2))
  if (fault === 'runs over') hop.text += 'bytes of no file'
  if (fault !== 'encodes') return
  headers['content-encoding'] = 'x-upper'
  hop.text = hop.text.toUpperCase()
}
