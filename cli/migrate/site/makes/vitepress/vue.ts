// A page of VitePress is also a Vue template. Its components with plain attributes come over; its code needs a person.

import { tagNameForJsx } from '../../../../../lib/tooling/index.ts'
import { propAttribute } from '../../../attributes.ts'
import { NeedsPerson } from '../../../values.ts'
import type { Body } from '../../body.ts'
import type { Container } from '../../containers.ts'
import type { Page } from '../../page.ts'

/** `<Badge text="a" />` or `</Badge>`, on one line or several. */
const COMPONENT_TAG =
  /(?<!\\)<(\/?)([A-Z][a-z]\w*|[A-Z]{2,}[a-z]\w*)((?:\s+[^\s"'<>=/]+(?:="[^"]*"|='[^']*')?)*)\s*(\/?)>/g
const ATTRIBUTE = /([^\s"'=]+)(?:="([^"]*)"|='([^']*)')?/g
/** `<a :href="url">`, `<p v-if="a">` or `<b @click="a">` */
const BOUND_HTML = /<[a-z][\w-]*\s(?:[^<>]*\s)?(?:v-(?!pre\b)|[:@])[a-z]/
const FRONTMATTER_ECHO = /\{\{\s*\$frontmatter(?:\.\w+)+\s*\}\}/g
const NOT_RUN = 'Nothing in content is run. Move this into a component, and register that.'

/** A `<script setup>` that only imports components. */
const ONLY_IMPORTS = /^<script\b[^>]*>(?:\s*import\s[^'"]*(['"])(?:[^'"]*\.vue|vitepress\/theme)\1;?)*\s*<\/script>\s*$/
/** `<my-chart>`, which Vue takes for a component too. */
const KEBAB_TAG = /(?<!\\)<(?!x-)([a-z]+(?:-[a-z\d]+)+)[\s/>]/

export function convertVue(page: Page, body: Body, containers: Container[]): void {
  removeImports(body)
  const verbatim = containers.filter(({ name }) => name === 'v-pre')
  const isVerbatim = (number: number): boolean =>
    verbatim.some(({ opener, closer }) => opener.number < number && number < (closer?.number ?? Infinity))
  for (const line of body.prose) {
    if (isVerbatim(line.number) || /\sv-pre\b/.test(line.text)) continue
    line.text = line.text.replace(FRONTMATTER_ECHO, (echo) => body.hide(echo))
    if (/^\s*<script\b/.test(line.text) || BOUND_HTML.test(line.text) || /\{\{.*\}\}/.test(line.text))
      page.leave(line, NOT_RUN)
    const [, kebab] = KEBAB_TAG.exec(line.text) ?? []
    if (kebab)
      page.warn(line, `<${kebab}> is plain HTML here. If it was a component, write <x-${kebab}> and register it.`)
    if (/^\s*<style\s+(?:scoped|module)/.test(line.text))
      page.warn(line, 'This style is no longer limited to the page. Move it to a style sheet.')
  }
  convertComponents(page, body)
}

/** Components are registered here, and not imported. */
function removeImports(body: Body): void {
  for (const [first, line] of body.lines.entries()) {
    if (line.role !== 'prose' || !line.text.startsWith('<script')) continue
    const last = body.lines.findIndex(({ text }, index) => index >= first && text.includes('</script>'))
    const script = body.lines.slice(first, last + 1)
    if (ONLY_IMPORTS.test(body.reveal(script.map(({ text }) => text).join('\n'))))
      for (const each of script) each.text = ''
  }
}

function convertComponents(page: Page, body: Body): void {
  const { lines } = body
  const text = lines.map((line) => line.text).join('\n')
  const converted = text.replace(COMPONENT_TAG, (tag, slash, written, attributes, selfClosing, index: number) => {
    const line = lines[text.slice(0, index).split('\n').length - 1]
    const isPaired = selfClosing || (text.includes(`</${written}>`) && new RegExp(`<${written}\\b`).test(text))
    if (line?.role !== 'prose' || !isPaired) return tag
    const name = tagNameForJsx(written)
    if (slash) return body.hide(`</x-${name}>`)
    const rewritten = page.attempt(line, () => {
      const props = propsIn(body.reveal(attributes))
      const component = page.site.usage.component(name, written, undefined)
      component.uses.push(props)
      component.isInText ||= /[\p{L}\ufdd2]/u.test(text.slice(text.lastIndexOf('\n', index) + 1, index))
      const parts = [`x-${name}`, ...Object.entries(props).map(([key, value]) => propAttribute(key, value))]
      // The tag keeps its number of lines.
      return body.hide(`<${parts.join(' ')}`) + tag.replace(/[^\n]+/g, '') + (selfClosing ? ' />' : '>')
    })
    return rewritten ?? tag
  })
  for (const [index, line] of converted.split('\n').entries()) Object.assign(lines[index] ?? {}, { text: line })
}

function propsIn(attributes: string): Record<string, unknown> {
  const entries = [...attributes.matchAll(ATTRIBUTE)].map(([, name = '', double, single]) => {
    const value = double ?? single ?? true
    if (/^(?:v-|[@#])/.test(name)) throw new NeedsPerson(NOT_RUN)
    const key = name.replace(/^:/, '').replace(/-(\w)/g, (_, letter) => letter.toUpperCase())
    return [key, name.startsWith(':') ? literal(String(value)) : value]
  })
  return Object.fromEntries(entries)
}

function literal(expression: string): unknown {
  try {
    return JSON.parse(expression.replaceAll("'", '"'))
  } catch {
    throw new NeedsPerson(NOT_RUN)
  }
}
