// A block of math lasts until a line ends it. So `\[ x \].`, with its full
// stop, would take all the rest of an answer. Here only a `\[` or `$$` that is
// alone on its line starts a block. Any other is left to the rule for text.

import type { Construct, ConstructRecord, State } from 'micromark-util-types'

const SPACE = 32
/** micromark's codes for the line endings are below this. */
const TAB = -2

/** Matches two characters with nothing after them on the line. */
const loneFence: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    let length = 0
    const inFence: State = (code) => {
      if (code === null || code < TAB) {
        effects.exit('data')
        return ok(code)
      }
      if (length >= 2 && code !== SPACE) return nok(code)
      length++
      effects.consume(code)
      return inFence
    }
    effects.enter('data')
    return inFence
  },
}

function guarded(block: Construct): Construct {
  return {
    ...block,
    tokenize(effects, ok, nok) {
      const start = block.tokenize.call(this, effects, ok, nok)
      return effects.check(loneFence, start, nok)
    },
  }
}

export function onlyUnderLoneFence(
  blocks: ConstructRecord = {},
): ConstructRecord {
  const entries = Object.entries(blocks).map(([code, constructs = []]) => [
    code,
    [constructs].flat().map(guarded),
  ])
  return Object.fromEntries(entries)
}
