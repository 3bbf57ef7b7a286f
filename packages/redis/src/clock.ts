/**
 * Lua that sets `now` to the server's time in milliseconds, the one clock that the fleet shares.
 * `decimal` writes a time with its fraction, which Lua's own conversions would cut short.
 */
export const CLOCK = `
local time = redis.call('TIME')
local now = time[1] * 1000 + time[2] / 1000
local function decimal(number) return string.format('%.17g', number) end`
