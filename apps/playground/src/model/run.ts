import type { Runner, RunOverrides } from '@kit/config-loader/browser'
import { HttpError, NetworkError } from '@kit/core'

/** How many calls one press of Run makes, and when. */
export type Repeat = 'once' | 'together' | 'series'

const TOGETHER = 3
const SERIES = 6

/** The data at one point between the reply and the result. */
export interface Stage {
  label: string
  data: unknown
  isError?: true
}

/** Makes the calls, and gives the stages of the last one. A failure is its last stage. */
export async function runRequest(
  runner: Runner,
  name: string,
  repeat: Repeat,
  overrides: RunOverrides,
): Promise<Stage[]> {
  const once = (): Promise<Stage[]> => runOnce(runner, name, overrides)
  if (repeat === 'together')
    return (await Promise.all(Array.from({ length: TOGETHER }, once))).at(-1) ?? []
  let stages = await once()
  if (repeat === 'series')
    for (let made = 1; made < SERIES && !overrides.signal?.aborted; made++) stages = await once()
  return stages
}

async function runOnce(runner: Runner, name: string, overrides: RunOverrides): Promise<Stage[]> {
  const steps = runner.getConfig().requests[name]?.transform ?? []
  const stages: Stage[] = []
  try {
    const data = await runner.run(name, {
      ...overrides,
      onStep: (data, index) =>
        stages.push({ label: `${index + 1} ${actionOf(steps[index])}`, data }),
    })
    return steps.length ? stages : [{ label: 'Reply', data }]
  } catch (error) {
    const data = overrides.signal?.aborted ? 'Stopped.' : runner.redact(explain(error))
    return [...stages, { label: 'Error', data, isError: true }]
  }
}

function actionOf(step: object = {}): string {
  return Object.keys(step).find((key) => !/^(when|fallback|description|x-.*)$/.test(key)) ?? 'step'
}

function explain(error: unknown): string {
  if (!(error instanceof Error)) return `${error}`
  const lines = [`${error.name}: ${error.message}`]
  if (error instanceof HttpError && error.data != null)
    lines.push(typeof error.data === 'string' ? error.data : JSON.stringify(error.data, null, 2))
  if (error.cause) lines.push(`Caused by ${explain(error.cause)}`)
  if (error instanceof NetworkError && /fetch|load failed/i.test(`${error.cause}`))
    lines.push('The server may be down, or may not allow this page’s origin (CORS).')
  return lines.join('\n\n')
}
