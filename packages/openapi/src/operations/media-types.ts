import type { Content } from './model'

/** What a media type says about how its bytes are read. `any` is a wildcard that JSON would match. */
export type MediaKind =
  | 'json'
  | 'any'
  | 'ndjson'
  | 'events'
  | 'form'
  | 'multipart'
  | 'text'
  | 'binary'

const KINDS: [RegExp, MediaKind][] = [
  [/^text\/event-stream$/, 'events'],
  [/(ndjson|jsonl|jsonlines|json-lines|ldjson|stream\+json)$/, 'ndjson'],
  [/[/+.-]json(-[\d.]+)?$/, 'json'],
  [/^(\*|application)\/\*$/, 'any'],
  [/^application\/x-www-form-urlencoded$/, 'form'],
  [/^multipart\//, 'multipart'],
  [/^image\//, 'binary'],
  [/^text\/|[/+-](xml|ya?ml|javascript|graphql|jwt|sql|csv|html)$/, 'text'],
]

export function kindOfMedia(mediaType: string): MediaKind {
  const essence = mediaType.replace(/;.*/s, '').trim().toLowerCase()
  return KINDS.find(([pattern]) => pattern.test(essence))?.[1] ?? 'binary'
}

/** Whether this is one media type that a header can hold, and no wildcard or list. */
export function isConcrete(mediaType: string): boolean {
  return /^[\w.+-]+\/[\w.+-]+( *;[ -~]*)?$/.test(mediaType)
}

/** Of contents that are read in one way, plain JSON comes first, and a wildcard last. */
export function plainestOf(contents: Content[]): Content | undefined {
  return (
    contents.find(({ mediaType }) => /^application\/json\b(?!-)/i.test(mediaType)) ??
    contents.find(({ mediaType }) => isConcrete(mediaType)) ??
    contents[0]
  )
}
