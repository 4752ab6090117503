import { createElement } from 'react'

/** @typedef {{ children?: import('react').ReactNode, tone?: string, title?: string, max?: number | string }} Props */

/** The same four React components for every contender. @type {Record<'Note' | 'Card' | 'Chart' | 'Kbd', import('react').FC<Props>>} */
export const views = {
  Note: ({ tone, children }) => createElement('aside', { 'data-view': tone }, children),
  Card: ({ title, children }) => createElement('section', { 'data-view': title }, children),
  Chart: ({ max }) => createElement('figure', { 'data-view': max }),
  Kbd: ({ children }) => createElement('kbd', { 'data-view': '' }, children),
}
