// Posts are read from disk, which the dev server cannot see. Naming them here makes it reload when one is saved or added.
if (process.env.NODE_ENV === 'development') import.meta.glob('../../content/**/*', { query: '?watch', eager: true })

export {}
