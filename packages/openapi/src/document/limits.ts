// A document is untrusted. Each bound is several times what the largest public documents need.

/** All files together. It holds once more for their text with YAML aliases expanded. */
export const MAX_MIB = 128
export const MAX_FILES = 10_000
/** Keys and items in all files together, with YAML aliases expanded. */
export const MAX_VALUES = 10_000_000
/** Levels of nesting in one file. */
export const MAX_DEPTH = 256
/** References that lead to one another with no object or list between them. */
export const MAX_CHAIN = 100
/** Visits to schemas. References let a small document ask for any amount of work. */
export const MAX_VISITS = 5_000_000
export const MAX_OUTPUT_MIB = 128
export const REMOTE_TIMEOUT_MS = 30_000

export const MIB = 2 ** 20
