export type { Store } from '../cache/store.ts'
export { createCollection } from './collection.ts'
export type { Collection, CollectionOptions, Entry } from './types.ts'
