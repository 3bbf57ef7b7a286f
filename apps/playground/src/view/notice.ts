import { byId, element } from './dom'

/** Shows one message above the panels, in place of the last. */
export function notify(tone: 'info' | 'error', text: string, ...controls: HTMLElement[]): void {
  const dismiss = element('button', { type: 'button', onclick: clearNotice }, 'Dismiss')
  byId('notice').replaceChildren(
    element('div', { className: tone }, element('p', {}, text), ...controls, dismiss),
  )
}

/** Takes the message away. */
export function clearNotice(): void {
  byId('notice').replaceChildren()
}
