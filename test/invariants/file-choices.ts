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

export const downloaders = listOf(
  {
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
  },
  1,
  3,
)

export const fileReplies = listOf(
  {
    ...reply,
    latency: oneOf(0, 0, 10, 10, 20, 100),
    status: fc.oneof(
      { weight: 5, arbitrary: oneOf(200) },
      { weight: 1, arbitrary: oneOf(503, 'reset', 401, 404, 429, 500) },
    ),
    cacheControl: oneOf(undefined, 'max-age=60', 'max-age=0'),
    type: oneOf('text/plain'),
    redirect: oneIn(12, record({ status: oneOf(302) })),
    chunks: oneOf(2, 2, 3, 4, 1),
    gap: oneOf(0, 0, 10),
    ending: oneOf('complete', 'complete', 'break', 'break', 'break', 'stall'),
    /** The file changes just before this reply. */
    change: oneIn(6, oneOf('edit', 'edit', 'grow')),
    rangeFault: oneIn(2, oneOf('ignores If-Range', ...RANGE_FAULTS)),
  },
  2,
  5,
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
