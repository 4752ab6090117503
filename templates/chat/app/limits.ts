export const limits = {
  /** The characters of one question. */
  question: 8_000,
  /** The bytes of one request. JSON may take six for a character. */
  request: 50_000,
  /** The tokens of one answer. */
  answer: 8_000,
  /** The messages of one chat, all of which go to the model each time. */
  messages: 200,
}
