/** The blog's settings. */
export const site = {
  title: 'My blog',
  description: 'Notes on what I make and learn.',
  /** The origin that the site is published at, for canonical links, the feed and the sitemap. */
  origin: process.env.SITE_ORIGIN ?? 'https://example.com',
  /** The path that it is published under, such as `/blog`. Empty at the root. */
  basePath: (process.env.BASE_PATH ?? '').replace(/\/$/, ''),
  /** For `<html lang>`, dates and search. */
  language: 'en',
  /** The links in the header, before Search. `to` is a path on this site, or a whole address. */
  links: [{ label: 'Tags', to: '/tags/' }],
  postsPerPage: 5,
  /** The feed lists every post, and holds the whole text of the newest ones. */
  wholePostsInFeed: 100,
  /** Photos get a copy in each of these widths that is smaller than their own. */
  photoWidths: [480, 720, 1440],
  wordsPerMinute: 220,
  /** The folder of posts, from the project's root. */
  contentFolder: process.env.CONTENT_FOLDER ?? 'content',
  /** Further folders that pages are read from. Saving a file in one updates the open page. */
  otherFolders: [],
}
