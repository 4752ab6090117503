import { existsSync } from 'node:fs'
import { test } from 'vitest'

/** Whether this is `npm run test:long`, which also has the tests that take seconds each. */
export const isLongRun = !!process.env.LONG_TESTS

export const longTest = test.runIf(isLongRun)

/** A long test on the public files beside the checkout. */
export const sharedFilesTest = test.runIf(isLongRun && existsSync('../shared'))
