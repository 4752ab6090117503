import { expect, test } from 'vitest'
import { html } from '../../../support/render.js'

const prefixed = (source, idPrefix = 'p-') => html(source, { html: 'allow', idPrefix })

test('references inside an SVG follow the prefix, and colours and other ids do not', async () => {
  const result = await prefixed(
    `<svg id="fff"><style>#fff .a,#other{fill:#fff;marker-end:url("#tip")}</style><marker id="tip"></marker><path marker-end="url(#tip)" fill="url(#other)" style="filter:url(#tip)"></path><use xlink:href="#tip"></use></svg>`,
  )
  expect(result).toContain('<style>#p-fff .a,#other{fill:#fff;marker-end:url("#p-tip")}</style>')
  expect(result).toContain('<path marker-end="url(#p-tip)" fill="url(#other)" style="filter:url(#p-tip)">')
  expect(result).toContain('<use xlink:href="#p-tip">')
})

test('a prefix is escaped in a selector', async () =>
  expect(await prefixed('<svg id="a"><style>#a{}</style></svg>', '1:')).toContain('#\\31 \\3a a{}'))
