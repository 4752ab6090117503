import { describe, expect, test } from 'vitest'
import { render } from '../../../support/render.js'

const asText = (source, config) => render(source, { unknownTags: 'text', ...config })

describe("under unknownTags: 'text'", () => {
  test.each([
    'Use List<String>, or Map<K, V>.',
    'A vector<std::string> holds them.',
    'Add a <style> block, and a </script> after it.',
    '<script>\nalert(1)\n</script>',
    '<plan glob="*.js" or="*.ts">',
    '<Button>Go</Button> and <Icon />',
    '<input type="text">',
    '<?php echo 1; ?>',
    '<!DOCTYPE html>',
    'The <x-axis> and <x-y z="a"/>',
    '<x-nope tone="a',
    'Copy <source> to <destination>.',
    'SELECT a FROM <table> WHERE b',
    'Use <td> and <tr>, and end with </div>.',
    'Use <details> for this.\n\nThe rest.',
  ])('%j shows as typed', async (source) =>
    expect(await asText(source)).toMatchObject({ text: source, diagnostics: [] }),
  )

  test.each([
    ['<plan>\n*a*\n</plan>', '<p>&lt;plan&gt;\n<em>a</em>\n&lt;/plan&gt;</p>'],
    ['<style> <x-kbd>a</x-kbd>', '<p>&lt;style&gt; <Kbd>a</Kbd></p>'],
    ['<div><plan>a</plan><b>c</b></div>', '<div>&lt;plan&gt;a&lt;/plan&gt;<b>c</b></div>'],
    ['<x-note>a <T></x-note>', '<Note>a &lt;T&gt;</Note>'],
    ['<x-no><x-slot:a>b</x-slot></x-no>', '<p>&lt;x-no&gt;&lt;x-slot:a&gt;b&lt;/x-slot&gt;&lt;/x-no&gt;</p>'],
    ['a <!-- b --> <https://a.example>', '<p>a  <a href="https://a.example">https://a.example</a></p>'],
    ['<div>See <details> a </details> b</div>', '<div>See <details> a </details> b</div>'],
    ['<table><tr><td>a <td> b</table>', '<table><tbody><tr><td>a </td><td> b</td></tr></tbody></table>'],
    ['<a@b.example>', '<p><a href="mailto:a@b.example">a@b.example</a></p>'],
    ['[a](<b c>)', '<p><a href="b%20c">a</a></p>'],
    ['a <video>b</video>', '<p>a <video>b</video></p>', { sanitize: { elements: ['video'] } }],
    ['a <video>b</video> <x-no>', '<p>a <video>b</video> &lt;x-no&gt;</p>', { html: 'allow' }],
    ['a <b>c</b>', '<p>a &lt;b&gt;c&lt;/b&gt;</p>', { html: 'strip' }],
    ['```html +parse\n<b><T></b>\n```', '<b>&lt;T&gt;</b>', { html: 'strip' }],
  ])('%j', async (source, html, config) =>
    expect(await asText(source, config)).toMatchObject({ html, diagnostics: [] }),
  )

  test('an allowed element is still sanitised', async () => {
    const { html, diagnostics } = await asText('a <b onclick="go()">c</b> <input type="checkbox">')
    expect(html).toMatch(/^<p>a <b>c<\/b> <input [^>]*checkbox[^>]*><\/p>$/)
    expect(diagnostics[0].code).toBe('unsafe-html')
  })
})
