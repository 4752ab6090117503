/** Where the command line finds the config of a renderer that it has loaded. */
export const CONFIG = Symbol.for('markdown-with-components.config')
