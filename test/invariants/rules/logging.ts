export function* loggerCountsAttempts({ scenario, calls }) {
  for (const { id, logs } of scenario.plugins.logger ? calls : []) {
    if (logs.length !== 1) yield `${logs.length} log records for call ${id}`
    for (const { record, sent } of logs)
      if (record.attempts !== sent)
        yield `call ${id} logged ${record.attempts} attempts for ${sent} calls of the fetch handler`
  }
}
