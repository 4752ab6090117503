// Definitions alone, so that `import * as components` is a registry.
export { callout } from './callout.tsx'
export { card } from './card.tsx'
export { figure } from './figure.tsx'
export { kbd } from './kbd.tsx'
export { tab, tabs } from './tabs.tsx'
export { tweet } from './tweet.tsx'
export { youtube } from './youtube.tsx'
