import { defineComponent } from 'markdown-with-components'
import { Children, isValidElement, type ReactElement, type ReactNode } from 'react'
import * as z from 'zod'
import { TabSwitcher } from './tab-switcher.tsx'

const tabProps = z.object({
  label: z.string().min(1).describe('The text on the tab.'),
  selected: z.boolean().optional().describe('Makes it the tab that is open at first.'),
})
const tabsProps = z.object({
  label: z.string().optional().describe('Names the set of tabs for screen readers.'),
  group: z.string().optional().describe('Tabs of one group follow each other by label, on this page and the next.'),
})

type TabProps = z.output<typeof tabProps> & { children: ReactNode }

/** The label shows where there is no row of tabs: without JavaScript, in print, and outside `x-tabs`. */
function Tab({ label, children }: TabProps): ReactNode {
  return (
    <>
      <b className="mdwc-tab-label">{label}</b> <div className="mdwc-body">{children}</div>
    </>
  )
}

function isTab(node: ReactNode): node is ReactElement<TabProps> {
  return isValidElement(node) && node.type === Tab
}

// The labels are read here, on the server: a client component cannot see the props of its children.
function Tabs({ label, group, children }: z.output<typeof tabsProps> & { children: ReactNode }): ReactNode {
  const nodes = Children.toArray(children)
  const panels = nodes.filter(isTab)
  const first = Math.max(
    0,
    panels.findIndex(({ props }) => props.selected),
  )
  return (
    <>
      {nodes.filter((node) => !isTab(node))}
      {panels.length > 0 && (
        <TabSwitcher label={label} group={group} first={first} labels={panels.map(({ props }) => props.label)}>
          {panels}
        </TabSwitcher>
      )}
    </>
  )
}

/** `<x-tabs>` */
export const tabs = defineComponent({
  component: Tabs,
  fallback: ({ children }) => <div className="mdwc-tabs">{children}</div>,
  props: tabsProps,
  description: 'Shows one x-tab at a time. Without JavaScript it shows them all. Other content goes above the tabs.',
  example: `<x-tabs label="Getting there">
  <x-tab label="Bus">Line 4, every ten minutes.</x-tab>
  <x-tab label="Tram">Line 9, then a short walk.</x-tab>
</x-tabs>`,
})

/** `<x-tab>` */
export const tab = defineComponent({
  component: Tab,
  props: tabProps,
  description: 'One panel of x-tabs.',
  example: `<x-tabs>
  <x-tab label="Packing list">
    - A warm coat
    - A *dry* pair of socks
  </x-tab>
</x-tabs>`,
})
