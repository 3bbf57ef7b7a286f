import type { RunOverrides } from '@kit/config-loader/browser'
import type { FetchHandler } from '@kit/core'
import { type Repeat, runRequest } from './model/run'
import { openSession, pathParamsOf, type Session } from './model/session'
import { byId } from './view/dom'
import type { Editor } from './view/editor'
import { createFields } from './view/fields'
import { showDestinations, showPreview } from './view/outgoing'
import { showResult } from './view/result'
import { createTimeline } from './view/timeline'

/** Checks and runs what is in the editor. */
export interface Workbench {
  /** Checks the config again, which starts with an empty cache and closed circuits. */
  check(): void
  /** Also forgets every typed value and result, so that another config inherits nothing. */
  startOver(): void
}

/** Connects the form under the editor to the result and the timeline. */
export function createWorkbench(editor: Editor, shop: FetchHandler): Workbench {
  const request = byId<HTMLSelectElement>('request')
  const baseUrl = byId<HTMLInputElement>('base-url')
  const variables = createFields(byId('variables'), 'Variable ', check)
  const pathParams = createFields(byId('path-params'), 'Path :', describeRequest)
  const recording = createTimeline()
  let session: Session | undefined
  let running: AbortController | undefined

  function check(): void {
    running?.abort()
    recording.openCircuits.clear()
    recording.onChange()
    const draft = {
      config: editor.text(),
      variables: variables.values,
      baseUrl: baseUrl.value.trim(),
    }
    session = openSession(draft, shop, recording)
    editor.mark(session.problems)
    showDestinations(session.origins)
    byId<HTMLButtonElement>('run').disabled = !session.runner
    // A slip in the syntax hides the variables from the loader, and their inputs should stay put.
    if (session.runner || session.variables.length)
      variables.show(new Map(session.variables.map((name) => [name, 'Not kept or shared'])))
    if (session.runner) {
      const names = Object.keys(session.runner.getConfig().requests)
      const chosen = request.value
      request.replaceChildren(
        ...names.map((name) => new Option(name, name, false, name === chosen)),
      )
    }
    describeRequest()
  }

  function overrides(): RunOverrides {
    return { pathParams: Object.fromEntries(pathParams.values) }
  }

  function describeRequest(): void {
    const runner = session?.runner
    if (runner) pathParams.show(pathParamsOf(runner, request.value))
    void showPreview(runner?.preview(request.value, overrides()))
  }

  function setRunning(controller: AbortController | undefined, status: string): void {
    running = controller
    if (document.activeElement === byId('stop')) byId('run').focus()
    byId('stop').hidden = !controller
    byId('status').textContent = status
  }

  async function run(): Promise<void> {
    if (!session?.runner) return
    running?.abort()
    const controller = new AbortController()
    setRunning(controller, 'Running…')
    const repeat = byId<HTMLSelectElement>('repeat').value as Repeat
    const { signal } = controller
    const stages = await runRequest(session.runner, request.value, repeat, {
      ...overrides(),
      signal,
    })
    if (running !== controller) return
    showResult(stages)
    setRunning(undefined, signal.aborted ? 'Stopped' : stages.at(-1)?.isError ? 'Failed' : 'Done')
  }

  function reset(): void {
    check()
    setRunning(undefined, '')
    recording.calls = []
    showResult([])
  }

  request.addEventListener('change', describeRequest)
  baseUrl.addEventListener('input', check)
  byId('stop').addEventListener('click', () => running?.abort())
  byId('reset').addEventListener('click', reset)
  byId('run-form').addEventListener('submit', (event) => {
    event.preventDefault()
    void run()
  })
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return
    event.preventDefault()
    if (!event.repeat) void run()
  })

  return {
    check,
    startOver() {
      variables.clear()
      pathParams.clear()
      request.replaceChildren()
      baseUrl.value = ''
      reset()
    },
  }
}
