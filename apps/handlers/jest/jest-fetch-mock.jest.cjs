const { describeWithPolyfill } = require('./suite.cjs')

require('jest-fetch-mock').enableMocks()

describeWithPolyfill()
