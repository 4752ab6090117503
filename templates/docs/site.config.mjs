/** The site's settings. */
export const site = {
  title: 'My docs',
  description: 'How to install and use the project.',
  /** The origin that the site is published at, for the sitemap and llms.txt. */
  origin: process.env.SITE_ORIGIN ?? 'https://example.com',
  /** The path that it is published under, such as `/docs`, or ''. */
  basePath: (process.env.BASE_PATH ?? '').replace(/\/$/, ''),
  /** For `<html lang>`. */
  language: 'en',
  /**
   * Gives each page an edit link: this address, and then the page's file.
   * For example 'https://github.com/example/docs/edit/main/'.
   */
  editUrl: '',
  /** Whether a page's description shows below a title from its front matter. */
  showsDescriptions: true,
  /** Whether a page with a mistake is published, with the mistake in place. */
  buildsWithMistakes: false,
  /** Whether `/a.html` is an address of the page `/a/` too. */
  htmlAddresses: false,
}
