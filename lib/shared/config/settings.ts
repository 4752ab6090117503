import type { ElementType } from 'react'
import type { ContentFunction } from '../data/expression/evaluate.ts'
import { didYouMean, quote } from '../diagnostics/phrasing.ts'
import { DEFAULT_LIMITS, type Limits } from '../safety/limits.ts'
import type { AllowList } from '../safety/sanitizer.ts'
import type { LogicOptions, MarkdownConfig } from './config.ts'
import { aDefinition, createRegistry, type Registry } from './registry.ts'
import {
  aBoolean,
  aBooleanOr,
  aComponent,
  aCount,
  aFunction,
  aString,
  aZodSchema,
  configError,
  listOf,
  must,
  objectOf,
  oneOf,
  type Rule,
  recordOf,
  unless,
} from './validate.ts'

type Optional = 'highlight' | 'data' | 'alerts' | 'engine' | 'allowAddress'

/** A config that was checked, with its defaults filled in. */
export interface Settings
  extends Required<
      Omit<MarkdownConfig<unknown>, Optional | 'components' | 'gfm' | 'logic' | 'elements' | 'limits' | 'cache'>
    >,
    Pick<MarkdownConfig<unknown, unknown>, Optional> {
  registry: Registry
  gfm: boolean
  singleTilde: boolean
  logic: { functions: ReadonlyMap<string, ContentFunction>; partials: LogicOptions['partials'] } | undefined
  elements: ReadonlyMap<string, ElementType>
  limits: Limits
  cacheBytes: number
}

const DEFAULT_CACHE_BYTES = 64 * 1024 * 1024

const plugins = listOf(
  must('a plugin', (value) => typeof value === 'function' || (typeof value === 'object' && !!value)),
)

const logicRule = objectOf<LogicOptions>({
  functions: recordOf(aFunction),
  partials: unless('function', recordOf(must('a source', isSource))),
})

/** Whether a value is a string or bytes. `instanceof` would miss a Buffer from another realm, as under a test runner. */
export function isSource(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || Object.prototype.toString.call(value) === '[object Uint8Array]'
}

export function isIdPrefix(value: unknown): value is string {
  return typeof value === 'string' && !/\s/.test(value)
}

/** How each key is checked. The type asks for a rule for each, and a test for a row in docs/api.md. */
export const CONFIG_RULES: Record<keyof MarkdownConfig, Rule> = {
  components: recordOf(aDefinition),
  parse: oneOf('everywhere', 'fences'),
  html: oneOf('sanitize', 'allow', 'escape', 'strip'),
  sanitize: objectOf<AllowList>({
    elements: listOf(aString),
    attributes: recordOf(listOf(aString)),
    schemes: listOf(aString),
  }),
  unknownTags: oneOf('report', 'text'),
  onError: oneOf('throw', 'inline', 'quiet'),
  allowAddress: aFunction,
  gfm: aBooleanOr(objectOf({ singleTilde: aBoolean })),
  frontmatter: unless('boolean', aZodSchema),
  data: aZodSchema,
  logic: aBooleanOr(logicRule),
  alerts: aString,
  headingIds: aBoolean,
  engine: must('native, from markdown-with-components/native', (value) => typeof Object(value).read === 'function'),
  highlight: aFunction,
  elements: recordOf(unless('string', aComponent)),
  remarkPlugins: plugins,
  remarkRehypeOptions: objectOf<MarkdownConfig['remarkRehypeOptions']>({
    handlers: recordOf(aFunction),
    footnoteLabel: aString,
    footnoteBackLabel: unless('function', aString),
  }),
  rehypePlugins: plugins,
  idPrefix: must('a string without white space', isIdPrefix),
  limits: objectOf(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, aCount]))),
  cache: aBooleanOr(objectOf({ maxBytes: aCount })),
}
const configRule = objectOf<MarkdownConfig>(CONFIG_RULES)

/** Checks a config and fills in its defaults. A wrong one throws a `TypeError` that names the key. */
export function resolveSettings(config: MarkdownConfig<unknown, unknown>): Settings {
  configRule(config, '')
  const limits = Object.entries(config.limits ?? {}).filter(([, limit]) => limit !== undefined)
  const registry = createRegistry(config.components ?? {})
  const alerts = config.alerts?.toLowerCase().replace(/^x-/, '')
  if (alerts !== undefined && !registry.has(alerts))
    throw configError(
      'alerts',
      `must name a registered component, not ${quote(alerts)}.${didYouMean(alerts, registry.keys(), quote)}`,
    )
  const logic: LogicOptions | false | undefined = config.logic === true ? {} : config.logic
  return {
    registry,
    alerts,
    data: config.data,
    engine: config.engine,
    logic: logic ? { functions: new Map(Object.entries(logic.functions ?? {})), partials: logic.partials } : undefined,
    parse: config.parse ?? 'everywhere',
    html: config.html ?? 'sanitize',
    sanitize: config.sanitize ?? {},
    unknownTags: config.unknownTags ?? 'report',
    onError: config.onError ?? 'throw',
    allowAddress: config.allowAddress,
    gfm: config.gfm !== false,
    singleTilde: Object(config.gfm).singleTilde ?? true,
    headingIds: config.headingIds ?? false,
    frontmatter: config.frontmatter ?? true,
    highlight: config.highlight,
    elements: new Map(Object.entries((config.elements ?? {}) as Record<string, ElementType>)),
    remarkRehypeOptions: config.remarkRehypeOptions ?? {},
    remarkPlugins: config.remarkPlugins ?? [],
    rehypePlugins: config.rehypePlugins ?? [],
    idPrefix: config.idPrefix ?? '',
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(limits) },
    cacheBytes: cacheBytesOf(config),
  }
}

function cacheBytesOf({ cache = true }: MarkdownConfig<unknown, unknown>): number {
  if (typeof cache === 'object') return cache.maxBytes ?? DEFAULT_CACHE_BYTES
  return cache ? DEFAULT_CACHE_BYTES : 0
}
