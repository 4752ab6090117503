import { rmSync, writeFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { launch, openPage, startNext } from '../support/browser.js'

// The dev server watches this folder alone.
const FILE = 'content/written-by-a-test.md'
const PARTIAL = 'content/_partials/written-by-a-test.md'
const save = (body) => writeFileSync(FILE, `---\ntitle: Just added\ndate: 2999-01-01\n---\n${body}\n`)

let browser, server, opened
beforeAll(async () => {
  ;[browser, server] = await Promise.all([launch(), startNext('dev')])
  opened = await openPage(browser, server.root)
  opened.page.setDefaultTimeout(60_000)
})
afterAll(async () => {
  for (const file of [FILE, PARTIAL]) rmSync(file, { force: true })
  await Promise.all([browser.close(), server.close()])
})

/** A save reloads the open page, which cuts short a navigation that is under way. */
const visitAfterSaving = (address) => vi.waitFor(() => opened.visit(address), { timeout: 60_000 })

test("React's development checks find nothing in the posts and the gallery", async () => {
  for (const address of [
    '/posts/awkward-nestings/',
    '/posts/your-own-component/',
    '/posts/when-you-slip/',
    '/posts/writing-a-post/',
    '/components/',
  ]) {
    await opened.visit(address)
  }
  expect(opened.errors).toEqual([])
})

test('adding or saving a post updates the open page, and a mistake shows in its place', async () => {
  const { page, visit } = opened
  await visit('/')
  save('First words.')
  await page.getByRole('link', { name: 'Just added' }).waitFor()
  await visitAfterSaving('/posts/written-by-a-test/')
  save('Second words.')
  await page.getByText('Second words.').waitFor()
  save('<x-calout>Third words.</x-calout>')
  await page.locator('.prose [data-markdown-error]').getByText('Did you mean <x-callout>?').waitFor()
  save('<x-callout>Third words.</x-callout>')
  expect(await page.locator('.mdwc-callout').innerText()).toContain('Third words.')
})

test('saving a partial updates the post that includes it', async () => {
  writeFileSync(PARTIAL, 'Shared words.')
  save("@include('written-by-a-test')")
  await visitAfterSaving('/posts/written-by-a-test/')
  await opened.page.getByText('Shared words.').waitFor()
  writeFileSync(PARTIAL, 'Other words.')
  expect(await opened.page.getByText('Other words.').innerText()).toBe('Other words.')
})
