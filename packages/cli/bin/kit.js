#!/usr/bin/env node
// Committed rather than built, because a package manager links only a bin that exists at install.
import { main } from '../dist/main.js'

await main(process.argv.slice(2))
