const { describeWithPolyfill } = require('./suite.cjs')

require('whatwg-fetch')

global.fetch = jest.fn()

describeWithPolyfill()
