'use client'

import { createContext } from 'react'

/** Sends the next message. It is missing where that cannot be done now. */
export const Ask = createContext<((text: string) => void) | undefined>(
  undefined,
)
