// Vitest's DOM environments replace fetch or AbortController. These tests need the native ones.
import { Window } from 'happy-dom'

const window = new Window()
const { document, Element, SVGElement } = window
Object.assign(globalThis, { window, document, Element, SVGElement })
// Node 20 has no navigator, and later versions have one that cannot be assigned.
globalThis.navigator ??= window.navigator
