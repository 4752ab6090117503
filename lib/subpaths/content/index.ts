export type { Store } from '../../shared/cache/store.ts'
export { createCollection } from './collection.ts'
export type { Collection, CollectionOptions, Entry, TreeNode } from './types.ts'
