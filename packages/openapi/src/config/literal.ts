/** Whether a config would take this text as it is. In `${env.NAME}` it would find a user's secret. */
export function isLiteral(text: string): boolean {
  return !text.includes('${')
}
