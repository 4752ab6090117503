'use client'

import { Children, type KeyboardEvent, type ReactNode, useCallback, useEffect, useId, useRef, useState } from 'react'
import { chooseInGroup, followGroup } from './tab-groups.ts'
import { useReveal } from './use-reveal.ts'

interface TabSwitcherProps {
  label: string | undefined
  group: string | undefined
  /** The index of the tab that is open at first. */
  first: number
  labels: string[]
  /** One panel for each label. */
  children: ReactNode
}

export function TabSwitcher({ label, group, first, labels, children }: TabSwitcherProps): ReactNode {
  const id = useId()
  const box = useRef<HTMLDivElement>(null)
  const [chosen, setChosen] = useState<number>()
  const selected = chosen !== undefined && chosen < labels.length ? chosen : first
  // The server hides no panel. Until hydration the stylesheet does, and only where scripts run.
  const [isHydrated, setHydrated] = useState(false)
  useEffect(() => setHydrated(true), [])
  const tabs = labels.map((text, index) => ({ text, index, tabId: `${id}tab${index}`, panelId: `${id}panel${index}` }))
  const panels = Children.toArray(children)

  // The list is new in each render, and its text is not.
  const labelsAsText = JSON.stringify(labels)
  useEffect(() => {
    if (!group) return undefined
    return followGroup(group, (text) => {
      const index = JSON.parse(labelsAsText).indexOf(text)
      if (index !== -1) setChosen(index)
    })
  }, [group, labelsAsText])

  // It comes after the group, so a link into a tab wins over an earlier choice.
  const openPanelOf = useCallback((target: Element, within: Element): void => {
    const index = [...within.querySelectorAll(':scope > [role="tabpanel"]')].findIndex((panel) =>
      panel.contains(target),
    )
    if (index !== -1) setChosen(index)
  }, [])
  useReveal(box, openPanelOf)

  function select(index: number): void {
    if (group) chooseInGroup(group, labels[index] ?? '')
    setChosen(index)
  }

  function move(event: KeyboardEvent<HTMLElement>): void {
    const forward = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1
    const target = { ArrowLeft: selected - forward, ArrowRight: selected + forward, Home: 0, End: -1 }[event.key]
    if (target === undefined || event.altKey || event.metaKey) return
    event.preventDefault()
    const index = (target + tabs.length) % tabs.length
    select(index)
    event.currentTarget.querySelectorAll('button')[index]?.focus()
  }

  return (
    <div className="mdwc-tabs" ref={box}>
      <div role="tablist" aria-label={label} onKeyDown={move} data-pagefind-ignore="">
        {tabs.map(({ text, index, tabId, panelId }) => (
          <button
            key={tabId}
            id={tabId}
            type="button"
            role="tab"
            aria-selected={index === selected}
            aria-controls={panelId}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => select(index)}
          >
            {text}
          </button>
        ))}
      </div>
      {tabs.map(({ index, tabId, panelId }) => (
        <div
          key={panelId}
          id={panelId}
          role="tabpanel"
          aria-labelledby={tabId}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the ARIA pattern for tabs has Tab move on to the panel
          tabIndex={0}
          data-selected={index === selected}
          hidden={isHydrated && index !== selected}
        >
          {panels[index]}
        </div>
      ))}
    </div>
  )
}
