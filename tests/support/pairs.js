import { expect, test } from 'vitest'
import { html, places } from './render.js'

/** A test for each `[behaviour, markdown, html, config?]`. */
export function rendersAs(cases) {
  test.each(cases.map(([name, source, expected, config]) => [name, source, expected, config]))(
    '%s',
    async (_name, source, expected, config) => {
      expect(await html(source, config)).toBe(expected)
    },
  )
}

/** A test for each `[behaviour, markdown, diagnostics, config?]`. */
export function reports(cases) {
  test.each(cases.map(([name, source, expected, config]) => [name, source, expected, config]))(
    '%s',
    async (_name, source, expected, config) => {
      expect(await places(source, config)).toEqual(expected)
    },
  )
}
