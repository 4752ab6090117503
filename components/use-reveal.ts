import { type RefObject, useEffect } from 'react'

function targetOf(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)))
  } catch {
    return null
  }
}

/** Calls back with the page's fragment: at once, and whenever the reader follows a link within the page. */
function watchFragment(onFragment: (hash: string) => void): () => void {
  const listening = new AbortController()
  const { signal } = listening
  let lastHash = location.hash
  function onAddress(): void {
    if (location.hash !== lastHash) onFragment(location.hash)
    lastHash = location.hash
  }
  // A second click on the same link changes no address.
  function onClick({ target }: MouseEvent): void {
    const link = target instanceof Element ? target.closest('a') : null
    if (link?.hash && link.href.split('#')[0] === location.href.split('#')[0]) onFragment(link.hash)
  }
  addEventListener('hashchange', onAddress, { signal })
  addEventListener('click', onClick, { signal })
  // A router changes the address with no `hashchange`.
  const navigation: EventTarget | undefined = Reflect.get(window, 'navigation')
  navigation?.addEventListener('currententrychange', onAddress, { signal })
  onFragment(location.hash)
  return () => listening.abort()
}

/** Has a box show what a link leads to where that is hidden in it, and then scrolls there. `reveal` must be stable. */
export function useReveal(box: RefObject<Element | null>, reveal: (target: Element, box: Element) => void): void {
  useEffect(
    () =>
      watchFragment((hash) => {
        const target = targetOf(hash)
        if (!target || !box.current?.contains(target)) return
        reveal(target, box.current)
        // By the second frame, each box around the target has opened.
        requestAnimationFrame(() => requestAnimationFrame(() => target.scrollIntoView()))
      }),
    [box, reveal],
  )
}
