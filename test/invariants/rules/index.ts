// Each rule takes a played scenario and yields a line for each way in which it was broken.
import { abortEndsTheWork, abortIsPromptAndPrivate } from './abort'
import * as bodies from './bodies'
import { callsEndOnce } from './endings'
import { readsSeeEarlierWrites } from './freshness'
import { hooksReplaceHeaders } from './headers'
import { bodiesStream, nothingIsLeft } from './leftovers'
import { loggerCountsAttempts } from './logging'
import { responsesAreFaithful } from './responses'
import { visitorsStayApart } from './visitors'
import { writesAreNotRepeated } from './writes'

const RULES = {
  'rule 1': [visitorsStayApart],
  'rule 2': [writesAreNotRepeated],
  'rule 3': [abortIsPromptAndPrivate, abortEndsTheWork],
  'rule 4': [nothingIsLeft],
  'rule 5': [bodiesStream],
  'rule 6': [responsesAreFaithful],
  splicing: [bodies.bytesAreNotSpliced],
  progress: [bodies.progressMovesForward],
  resuming: [bodies.resumingIsBounded, bodies.resumingEndsWithItsReaders],
  recovery: [bodies.brokenBodiesAreMended, bodies.cutApiCallsAreRetried],
  freshness: [readsSeeEarlierWrites],
  hooks: [hooksReplaceHeaders],
  logger: [loggerCountsAttempts],
  ending: [callsEndOnce],
}

export function violationsOf(run): string[] {
  return Object.entries(RULES).flatMap(([name, rules]) =>
    rules.flatMap((rule) => [...rule(run)]).map((line) => `${name}: ${line}`),
  )
}
