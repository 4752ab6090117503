'use client'

import { Children, type KeyboardEvent, type ReactNode, useEffect, useId, useState } from 'react'

interface TabSwitcherProps {
  label: string | undefined
  labels: string[]
  /** One panel for each label. */
  children: ReactNode
}

export function TabSwitcher({ label, labels, children }: TabSwitcherProps): ReactNode {
  const id = useId()
  const [selected, select] = useState(0)
  // The server hides no panel. Until hydration the stylesheet does, and only where scripts run.
  const [isHydrated, setHydrated] = useState(false)
  useEffect(() => setHydrated(true), [])
  const tabs = labels.map((text, index) => ({ text, index, tabId: `${id}tab${index}`, panelId: `${id}panel${index}` }))
  const panels = Children.toArray(children)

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
    <div className="mdwc-tabs">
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
