import { NOTE } from '../hooks'

export function* hooksReplaceHeaders({ exchanges }) {
  for (const { call, headers } of exchanges)
    if (call.plan.edit?.header && headers[NOTE] !== 'hook')
      yield `call ${call.id} sent '${headers[NOTE]}' for a header that its hook set to 'hook'`
}
