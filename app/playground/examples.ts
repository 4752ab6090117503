export const EXAMPLES = [
  {
    name: 'Tags',
    source: `### Getting to the harbour

<x-callout type="tip" title="Try it">
  Pick the second tab, and type. It stays picked.
</x-callout>

<x-tabs label="Ways to get there">
  <x-tab label="Bus">Line **4**, hourly.</x-tab>
  <x-tab label="Tram">Line 9, then a walk.</x-tab>
</x-tabs>

In code, \`<x-callout>\` is only text.
`,
  },
  {
    name: 'Slots',
    source: `<x-card>
  <x-slot:header>Route 4</x-slot>

  The ferry leaves the *north* pier on the hour.

  <x-slot:footer>No sailings in a gale.</x-slot>
</x-card>

Press <x-kbd>Ctrl</x-kbd> + <x-kbd>P</x-kbd> to print it.
`,
  },
  {
    name: 'Conditions and loops',
    source: `---
sailings:
  - { time: '07:15', seats: 12 }
  - { time: '12:40', seats: 0 }
  - { time: '17:05', seats: 31 }
---

| Sailing | Seats |
|---|---|
@foreach ($frontmatter.sailings as $sailing)
| {{ $sailing.time }} | {{ $sailing.seats ?: 'Full' }} |
@endforeach

@if (count($frontmatter.sailings) > 2)
> [!NOTE]
> This is the summer timetable.
@endif
`,
  },
  {
    name: 'Mistakes',
    source: `Each mistake says how to mend it.

<x-callout type="wraning">Mind the gap.</x-callout>

<x-crad title="Fares">Children go free.</x-crad>

Welcome to {{ site.title }}.

<b onclick="alert(1)">Nothing here is ever run.</b>
`,
  },
]
