// Runs a construct of micromark or of a plugin, but shows it other characters than the text has. That is how a table is
// kept from seeing the `|` in an echo, and a heading from seeing past a block tag. micromark calls a character a code.

import type { Attempt, Code, Construct, Effects, State, TokenizeContext, Tokenizer } from 'micromark-util-types'

/** The character that the parser is at. */
interface Current {
  /** What the text has there. micromark itself must always get this one, since it checks what is consumed. */
  actual: Code
  /** What the construct is told. */
  shown: Code
}

/** The tokenizer of another's construct, told that the file ends at the first code for which `isEnd` holds. */
export function endingEarly(construct: Construct, isEnd: (code: Code, context: TokenizeContext) => boolean): Tokenizer {
  return withCodesTranslated(construct, (code, context) => (isEnd(code, context) ? null : code))
}

/** The tokenizer of another's construct, which is shown each code as `translate` gives it. */
export function withCodesTranslated(
  construct: Construct,
  translate: (code: Code, context: TokenizeContext) => Code,
): Tokenizer {
  return function (effects, ok, nok) {
    const current: Current = { actual: null, shown: null }
    /** `ok` or `nok`, once the construct has ended. */
    let outcome: State | undefined
    // The construct would call `ok` or `nok` with the shown code. So it gets states that only take note.
    function endingIn(next: State): State {
      return () => {
        outcome = next
        return undefined
      }
    }
    let state: State | undefined = construct.tokenize.call(
      this,
      translatedEffects(effects, current),
      endingIn(ok),
      endingIn(nok),
    )

    // The one state that micromark sees. It passes each code on to the state that the construct is in.
    const step: State = (code) => {
      current.actual = code
      current.shown = translate(code, this)
      state = state?.(current.shown)
      return outcome ? outcome(code) : step
    }
    return step
  }
}

/** The effects for the construct. On each way back into micromark, they put the actual code for the shown one. */
function translatedEffects(effects: Effects, current: Current): Effects {
  const translated: Effects = {
    ...effects,
    consume: () => effects.consume(current.actual),
    attempt: withInnerTranslated(effects.attempt),
    check: withInnerTranslated(effects.check),
  }
  return translated

  /** A construct may try another, through `attempt` or `check`. That one is shown the same codes. */
  function withInnerTranslated(tryOut: Attempt): Attempt {
    return (inner, ifFound, ifMissing) => {
      const construct = inner as Construct
      // micromark passes it the plain effects, so it is given ours.
      const tokenize: Tokenizer = function (_effects, ok, nok) {
        const start = construct.tokenize.call(this, translated, givenActual(ok), givenActual(nok))
        return () => start(current.shown)
      }
      // micromark returns these two as the next state, so `step` calls them, with the shown code.
      return givenActual(tryOut({ ...construct, tokenize }, ifFound, ifMissing))
    }
  }

  /** A state of micromark's own, which gets the actual code whatever it is called with. */
  function givenActual(state: State): State {
    return () => state(current.actual)
  }
}
