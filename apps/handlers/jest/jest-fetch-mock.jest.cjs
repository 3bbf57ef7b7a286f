const { describeClients, describePolyfilled, handMadeReply, realReply } = require('./suite.cjs')

require('jest-fetch-mock').enableMocks()

describe.each([
  ["the polyfill's responses", realReply],
  ['hand-made mocks', handMadeReply],
])('with %s', (_name, reply) => {
  describeClients(reply)
  describePolyfilled()
})
