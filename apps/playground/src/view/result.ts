import type { Stage } from '../model/run'
import { asJson, asTable, hint } from './data'
import { byId, element } from './dom'

/** Shows a run's stages with the last one chosen, or with none, how to get some. */
export function showResult(stages: Stage[]): void {
  const output = byId('output')
  let chosen = stages.at(-1)

  function draw(): void {
    const wantsTable = byId('formats').querySelector('[value=table]:checked')
    output.className = chosen?.isError ? 'error' : ''
    if (!chosen) output.replaceChildren(hint('Press Run, or Ctrl+Enter, to send the request.'))
    else output.replaceChildren(...(wantsTable ? asTable : asJson)(chosen.data))
  }

  function choice(stage: Stage): HTMLElement {
    const onchange = (): void => {
      chosen = stage
      draw()
    }
    const radio = element('input', {
      type: 'radio',
      name: 'stage',
      checked: stage === chosen,
      onchange,
    })
    const size = Array.isArray(stage.data)
      ? [element('small', {}, `${stage.data.length} rows`)]
      : []
    return element('label', {}, radio, stage.label, ...size)
  }

  byId('stages').replaceChildren(...stages.filter(() => stages.length > 1).map(choice))
  byId('formats').onchange = draw
  draw()
}
