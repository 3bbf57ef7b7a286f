// The parts of a scenario in which visitors download a file from a server that often breaks off.
import fc from 'fast-check'
import * as choices from './choices'

const { call, flag, listOf, maybe, oneIn, oneOf, plugins, record, reply } = choices

export const RANGE_FAULTS = [
  ...['ignores Range', 'ignores If-Range', 'starts early', 'sends less', 'sends more'],
  ...['hides the total', 'encodes', 'ends early', 'runs over'],
]

export const file = record({
  validator: oneOf('tag', 'tag', 'tag', 'tag', 'date', 'date', 'weak tag', 'fresh date', 'none'),
  hasLength: flag,
})

const downloader = {
  ...call,
  visitor: oneOf('ann', 'ann', 'bob'),
  at: oneOf(0, 0, 0, 10, 100),
  method: oneOf('GET'),
  path: oneOf('/doc'),
  range: oneIn(6, oneOf('bytes=10-', 'bytes=10-69')),
  abort: oneIn(4, record(choices.interruption)),
  read: oneOf('text', 'text', 'stream', 'stream', 'stream', 'part', 'cancel', 'never'),
  /** When a reader of the stream cancels it, even in the middle of a read. */
  cancelAfter: oneIn(3, oneOf(10, 20, 50)),
  api: oneIn(4, oneOf(true)),
  poll: oneIn(10, oneOf(true)),
  edit: oneIn(3, call.edit),
  throwsIn: fc.oneof(oneIn(3, call.throwsIn), oneIn(10, oneOf('onResume'))),
}
// Left to chance, two callers seldom share a body and both stay to its end.
const sharer = {
  ...downloader,
  at: oneOf(0),
  range: oneOf(undefined),
  abort: oneIn(8, record(choices.interruption)),
  read: oneOf('text', 'stream'),
  cancelAfter: oneIn(3, downloader.cancelAfter),
}
export const downloaders = fc.oneof(listOf(downloader, 1, 3), listOf(sharer, 2, 4))

const fileReply = {
  ...reply,
  latency: oneOf(0, 0, 10, 10, 20, 100),
  status: oneOf(...Array(30).fill(200), 503, 'reset', 401, 404, 429, 500),
  cacheControl: oneOf(undefined, 'max-age=60', 'max-age=0'),
  type: oneOf('text/plain'),
  redirect: oneIn(12, record({ status: oneOf(302) })),
  chunks: oneOf(2, 2, 3, 4, 1),
  gap: oneOf(0, 0, 10),
  ending: oneOf('complete', 'complete', 'break', 'break', 'break', 'stall'),
  /** The file changes just before this reply. */
  change: oneIn(6, oneOf('edit', 'edit', 'grow')),
  rangeFault: oneIn(2, oneOf('ignores If-Range', ...RANGE_FAULTS)),
}
// Nor does a download often get past all of those faults.
const honest = {
  ...fileReply,
  status: oneOf(200),
  redirect: oneOf(undefined),
  change: oneOf(undefined),
  rangeFault: oneIn(4, oneOf('sends less', 'ends early')),
}
const cutsThen = (last) =>
  fc
    .tuple(
      listOf({ ...honest, ending: oneOf('break', 'break', 'stall') }, 1, 2),
      record({ ...honest, ...last, ending: oneOf('complete') }),
    )
    .map(([cuts, whole]) => [...cuts, whole])
/** Only its validator tells this part from a sound one. */
const ofAnotherVersion = { change: oneOf('edit'), rangeFault: oneOf('ignores If-Range') }
export const fileReplies = fc.oneof(
  { weight: 6, arbitrary: listOf(fileReply, 2, 5) },
  { weight: 3, arbitrary: cutsThen({}) },
  { weight: 1, arbitrary: cutsThen(ofAnotherVersion) },
)

export const downloadPlugins = {
  resume: fc.option(record(choices.resume), { nil: undefined, freq: 8 }),
  wholeBody: oneIn(3, record(choices.wholeBody)),
  progress: maybe(),
  timeout: plugins.timeout,
  retry: plugins.retry,
  dedupe: plugins.dedupe,
  hedge: oneIn(2, plugins.hedge),
}
