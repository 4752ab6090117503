import fc from 'fast-check'
import { createMarkdown } from 'markdown-with-components'
import { expect, test } from 'vitest'
import { DOCUMENT_START, Report } from '../../lib/shared/diagnostics/report.ts'
import { DEFAULT_LIMITS } from '../../lib/shared/safety/limits.ts'
import { readFlatYaml } from '../../lib/stages/1-decode/frontmatter/flat-yaml.ts'
import { readYaml } from '../../lib/stages/1-decode/frontmatter/yaml.ts'
import { holds } from './arbitraries.js'

const soup = (list, maxLength) =>
  fc.array(fc.constantFrom(...list.split('¦')), { maxLength }).map((parts) => parts.join(''))

test('flat front matter is what the YAML parser makes of it', () => {
  const value = soup('a¦a¦é¦b c¦ ¦, ¦,¦:¦#¦"¦\'¦true¦Null¦2026-01-02¦1¦/¦-¦?¦\\¦\u00a0¦\u2028¦\ufeff¦&¦!¦%¦]¦{', 4)
  const line = fc.tuple(
    fc.constantFrom('a', 'b-c', 'D', 'null', 'constructor'),
    value,
    fc.constantFrom('%', '%', '"%"', "'%'", '[%]'),
  )
  return holds(
    fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
      const block = {
        source: lines.map(([key, text, form]) => `${key}: ${form.replace('%', () => text)}\n`).join(''),
        start: 4,
        opening: DOCUMENT_START,
      }
      const flat = readFlatYaml(block)
      fc.pre(!!flat)
      expect(flat).toEqual(readYaml(block, DEFAULT_LIMITS, new Report()))
    }),
    2000,
  )
})

test("a simple first paragraph's text is what the parser makes of it", () => {
  const { read } = createMarkdown({ frontmatter: false })
  return holds(
    fc.asyncProperty(
      soup(
        'a¦b c¦ ¦ ¦ *a*¦ **b c**¦ _a_¦ `a`¦ [a](/u_v)¦*¦_¦!¦.¦:¦\n¦\n\n¦# h\n¦www.a.example/¦https://a.example¦\n=¦\t¦é',
        8,
      ),
      async (text) => {
        // A comment before it takes the short way away, and changes nothing else.
        expect((await read(`a${text}`)).excerpt).toBe((await read(`{{-- --}}\n\na${text}`)).excerpt)
      },
    ),
    2000,
  )
})
