// What the HTML standard's tree construction does with each element.

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '))

export const HEADINGS = names('h1 h2 h3 h4 h5 h6')

/** Their start tag ends an open `p`. */
export const ENDS_PARAGRAPH = names(
  'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul',
)

/** The elements inside which no tag ends an element outside. */
export const SCOPES = names('applet caption marquee object td th')

/** The elements inside which no tag ends a list item outside. */
export const SHIELDS_ITEMS = new Set(
  [...ENDS_PARAGRAPH, ...SCOPES, 'button', 'noscript'].filter((name) => !/^(address|div|p|dialog|search)$/.test(name)),
)

/** A second one ends, or is ignored within, the first. */
export const NEVER_NESTED = names('a button form nobr')

export const RUBY_PARTS = names('rb rp rt rtc')

/** A ruby part ends these. */
export const ENDED_BY_RUBY = names('dd dt li optgroup option p rb rp rt rtc')

/** The elements with no content. React throws when one has children. */
export const VOID = names('area base br col embed hr img input keygen link menuitem meta param source track wbr')

/** A browser never shows their content, and reads it as raw text, which React would escape. */
export const FALLBACK_ONLY = names('iframe noembed noframes')

/** The elements whose content React takes as a single string. */
export const TEXT_ONLY = names('script style textarea title')

/** The elements with a vocabulary of their own, and no room for a component. */
export const CLOSED = names('math select svg')

/** The elements of SVG and of MathML whose children are HTML again. */
export const HOLD_HTML = new Map([
  ['svg', names('desc foreignObject')],
  ['math', names('mi mn mo ms mtext')],
])

/** The children that each part of a table may have. */
export const TABLE_CHILDREN = new Map([
  ['table', names('caption colgroup thead tbody tfoot')],
  ['colgroup', names('col')],
  ['thead', names('tr')],
  ['tbody', names('tr')],
  ['tfoot', names('tr')],
  ['tr', names('td th')],
])

export const TABLE_PARTS = names('caption col colgroup tbody td tfoot th thead tr')

/**
 * The parts of a whole HTML document. A browser ignores their tags inside one, and React would take them for the page's
 * own.
 */
export const PAGE_PARTS = names('body frame frameset head html')
