import { element } from './dom'

const MAX_FIELDS = 100
const MAX_VALUE_LENGTH = 16_384

/** A group of text inputs whose values live in memory only. */
export interface Fields {
  /** What has been typed, by name. An empty input has no entry. */
  values: ReadonlyMap<string, string>
  /** Shows an input for each name, with its placeholder. */
  show(placeholders: Map<string, string>): void
  clear(): void
}

/** Each input is labelled with `prefix` and its name. */
export function createFields(parent: HTMLElement, prefix: string, onInput: () => void): Fields {
  const values = new Map<string, string>()
  let shown = ''

  function field([name, placeholder]: [string, string]): HTMLElement {
    const value = values.get(name) ?? ''
    const input = element('input', {
      value,
      placeholder,
      maxLength: MAX_VALUE_LENGTH,
      autocomplete: 'off',
      spellcheck: false,
    })
    input.addEventListener('input', () => {
      if (input.value) values.set(name, input.value)
      else values.delete(name)
      onInput()
    })
    return element('label', {}, prefix + name, input)
  }

  return {
    values,
    show(placeholders) {
      const wanted = [...placeholders].slice(0, MAX_FIELDS)
      // New inputs would take the focus from someone who is typing.
      if (JSON.stringify(wanted) === shown) return
      shown = JSON.stringify(wanted)
      parent.replaceChildren(...wanted.map(field))
    },
    clear() {
      values.clear()
      shown = ''
      parent.replaceChildren()
    },
  }
}
