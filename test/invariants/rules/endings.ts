export function* callsEndOnce({ calls, unhandled }) {
  for (const { id, isOver, completions } of calls) {
    if (!isOver) yield `call ${id} never settled`
    else if (completions !== 1) yield `onComplete ran ${completions} times for call ${id}`
  }
  for (const reason of unhandled) yield `unhandled rejection: ${reason?.stack ?? reason?.name}`
}
