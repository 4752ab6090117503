// What the scripted model says.

const CHOICES = `<x-choices :options="['Show some code', 'Show some math', 'Plan a trip']" />`

const WELCOME = `I am a **scripted model**, so I know only a few answers.
The README says how to put a real one in my place.

${CHOICES}`

const CODE = `This gives the highest tide of a List<Tide>:

\`\`\`ts title="tides.ts"
interface Tide {
  time: string
  metres: number
}

export function highest(tides: Tide[]): Tide | undefined {
  return tides.toSorted((a, b) => b.metres - a.metres)[0]
}
\`\`\`

<x-callout type="tip">An empty list gives \`undefined\`.</x-callout>

${CHOICES}`

const MATH = String.raw`A tide of period \(T\) and range \(R\) has the height

\[ h(t) = \frac{R}{2} \cos\frac{2 \pi t}{T} \]

A printed table of it costs **$5** or **$9**.

${CHOICES}`

const TRIP = `## To the north pier

<x-tabs>
  <x-tab label="Bus">Line **4**, every ten minutes.</x-tab>
  <x-tab label="Tram">Line 9, then a short walk.</x-tab>
</x-tabs>

| Ferry | Leaves | Fare |
|---|---|--:|
| Early | 07:10 | £9 |
| Late | 18:45 | £11 |

No boat sails in a gale.[^1]

${CHOICES}

[^1]: That is wind of force 8 or more.`

export function answerTo(question: string): string {
  if (/code/i.test(question)) return CODE
  if (/math/i.test(question)) return MATH
  return /trip/i.test(question) ? TRIP : WELCOME
}
