import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { yaml } from '@codemirror/lang-yaml'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint'
import { Annotation, type Text, Transaction } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { formatIssue } from '@kit/config-loader/browser'
import { tags } from '@lezer/highlight'
import type { Problem } from '../model/session'
import { byId, element } from './dom'

const MAX_PROBLEMS = 50

/** The config editor, with its list of problems. */
export interface Editor {
  text(): string
  /** Replaces the text without calling `onEdit`. The user can undo it. */
  load(text: string): void
  mark(problems: Problem[]): void
}

/** Tab is left unbound, so that it moves the focus on. */
export function createEditor(onEdit: () => void): Editor {
  const loaded = Annotation.define<true>()
  const colours = HighlightStyle.define([
    { tag: tags.propertyName, color: 'var(--accent)' },
    { tag: tags.string, color: 'var(--ok)' },
    { tag: [tags.comment, tags.punctuation], color: 'var(--muted)' },
  ])
  const view = new EditorView({
    parent: byId('editor'),
    extensions: [
      lineNumbers(),
      lintGutter(),
      history(),
      yaml(),
      syntaxHighlighting(colours),
      // The page takes Mod-Enter for Run.
      keymap.of([{ key: 'Mod-Enter', run: () => true }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Config, in YAML or JSON' }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((change) => change.docChanged && !change.annotation(loaded))) onEdit()
      }),
    ],
  })

  function listItem(problem: Problem): HTMLElement {
    const place = problem.line ? `Line ${problem.line}: ` : ''
    const onclick = (): void => {
      const anchor = locate(problem, view.state.doc).from
      view.dispatch({ selection: { anchor }, scrollIntoView: true })
      view.focus()
    }
    const text = place + formatIssue({ path: problem.path, message: problem.message })
    return element(
      'li',
      { className: problem.severity },
      element('button', { type: 'button', onclick }, text),
    )
  }

  return {
    text: () => view.state.doc.toString(),
    load(insert) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        // Undoing the first load would leave an empty config, and save it.
        annotations: [loaded.of(true), Transaction.addToHistory.of(view.state.doc.length > 0)],
      })
    },
    mark(problems) {
      const shown = problems.slice(0, MAX_PROBLEMS)
      const placed = shown
        .filter(({ line }) => line)
        .map((problem) => locate(problem, view.state.doc))
      view.dispatch(setDiagnostics(view.state, placed))
      byId('problems').replaceChildren(...shown.map(listItem))
    },
  }
}

function locate({ line = 1, column = 1, severity, message }: Problem, doc: Text): Diagnostic {
  const { from, to } = doc.line(Math.min(line, doc.lines))
  return { from: Math.min(from + column - 1, to), to, severity, message }
}
