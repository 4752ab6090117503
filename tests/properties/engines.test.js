import fc from 'fast-check'
import { expect, test } from 'vitest'
import { onBothEngines } from '../support/engines.js'
import { anything, blockLines, blocks, forEngines, holds, plainMarkdown, withDirectives } from './arbitraries.js'

test('the native engine gives the tree, the positions and the problems that micromark gives', () =>
  holds(
    fc.property(
      fc.oneof(forEngines, forEngines, forEngines, plainMarkdown, anything, blockLines, blocks, withDirectives),
      fc.nat(9),
      (source, kind) => {
        const settings = [{ gfm: false }, { parse: 'fences' }, { hasLogic: true }][kind]
        const { micromark, native } = onBothEngines(source.replaceAll('\0', ''), settings)
        expect(native).toEqual(micromark)
      },
    ),
    6000,
  ))
