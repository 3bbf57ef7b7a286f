import { compile, InvalidStepsError, type Step, type StepIssue } from '@kit/transforms'
import { warnOfKey } from './read'
import type { Report } from './report'
import { closest, type Path, type Tree } from './tree'

/**
 * Has `@kit/transforms` check steps, and reports its faults at their lines.
 * @param locate Turns a path within the steps into one within the config.
 */
export function checkSteps(
  steps: unknown,
  locate: (within: Readonly<Path>) => Path,
  root: Tree,
  report: Report,
): void {
  const onWarning = (fault: StepIssue): void => {
    const path = locate(fault.path)
    warnOfKey(closest(root, path), path, report)
  }
  try {
    compile(steps as Step[], { onWarning })
  } catch (error) {
    if (!(error instanceof InvalidStepsError)) throw error
    for (const { path: within, expected, suggestion } of error.issues) {
      const path = locate(within)
      // A value whose variable is missing has its fault already.
      if (report.hasFaultAt(path)) continue
      const { keyPlace, place } = closest(root, path)
      const hint = suggestion ? `. Did you mean "${suggestion}"?` : ''
      report.fault(`Expected ${expected}${hint}`, keyPlace ?? place, path)
    }
  }
}
