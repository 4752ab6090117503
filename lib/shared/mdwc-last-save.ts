// Under Turbopack, the loader of `withMarkdown` rewrites this module whenever content is saved. Every render depends
// on it, so Next then updates the open page. The loader finds it by its name, so the build keeps it a file of its own.

export {}
