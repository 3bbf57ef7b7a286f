export { parseExactJson, stringifyExactJson } from '@kit/core/plugin'
