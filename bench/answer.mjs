/** @type {(n: number) => string} */
const section = (n) => `## Crossing ${n}

The ferry leaves the **north pier** at dawn, and crossing ${n} takes about an hour in *fair* weather. Check the
[timetable](https://example.com/times/${n}) before you set out, since \`sailings\` change with the tide.

- Bring a **warm** coat, whatever the forecast says
- Buy ticket ${n} at the kiosk, or on board
- Keep to the upper deck for the view

\`\`\`ts
const tide = await forecast(${n})
if (tide > 2) console.log('High water')
\`\`\`

| Pier | Leaves | Fare |
|---|---|--:|
| North | 07:${10 + (n % 50)} | £9 |
| South | 09:15 | £11 |

> No boat sails in a gale, and the office does not always say so in time.

`

/** An answer of about this many characters, in the Markdown that all contenders read. @type {(length: number) => string} */
export function answerOf(length) {
  let text = ''
  for (let n = 1; text.length < length; n++) text += section(n)
  return `${text}The end.\n`
}
