/** Gives the bytes that were kept under `key`, or makes and keeps them. A key holds all that its bytes depend on. */
export type Store = (key: string, make: () => Promise<Uint8Array>) => Promise<Uint8Array>
