import { readFileSync } from 'node:fs'
import path from 'node:path'
import sharp, { type OverlayOptions } from 'sharp'
import { store } from '../../components/store.ts'
import { escapeXml } from '../_site/xml.ts'

export const CARD_SIZE = { width: 1200, height: 630 }

const MARGIN = 90
const FONT = path.resolve(/* turbopackIgnore: true */ 'node_modules/geist/dist/fonts/geist-sans/Geist-SemiBold.ttf')

/**
 * The picture that link previews show. next/og would fetch a font for each script that its own lacks;
 * sharp takes one from the machine, so the build needs no network.
 */
export function drawCard(heading: string, title: string, footing: string): Promise<Uint8Array> {
  // A change to this file is a change to every card.
  const design = readFileSync(path.resolve(/* turbopackIgnore: true */ 'app/cards/card.ts'), 'utf8')
  return store(JSON.stringify([design, heading, title, footing]), () => draw(heading, title, footing))
}

async function draw(heading: string, title: string, footing: string): Promise<Buffer> {
  const letters = [...title]
  const shown = letters.length > 140 ? `${letters.slice(0, 139).join('')}…` : title
  const large = await drawText(shown, 76, '#fafaf9')
  const fitted = large.height <= 300 ? large : await drawText(shown, 76 * Math.sqrt(230 / large.height), '#fafaf9')
  const stripe = { create: { width: 20, height: CARD_SIZE.height, channels: 3 as const, background: '#2dd4bf' } }
  const layers: OverlayOptions[] = [
    { input: stripe, left: 0, top: 0 },
    { input: (await drawText(heading, 34, '#5eead4')).input, left: MARGIN, top: MARGIN },
    { input: fitted.input, left: MARGIN, top: Math.round((CARD_SIZE.height - fitted.height) / 2) },
    { input: (await drawText(footing, 30, '#a8a29e')).input, left: MARGIN, top: CARD_SIZE.height - MARGIN - 24 },
  ]
  return sharp({ create: { ...CARD_SIZE, channels: 3, background: '#17191c' } })
    .composite(layers)
    .png()
    .toBuffer()
}

async function drawText(text: string, size: number, color: string): Promise<{ input: Buffer; height: number }> {
  // The text is Pango markup, which is XML. Emoji are left out, since few build machines have a font for them.
  const drawable = text.replace(/[\p{Emoji_Presentation}\u200d]|\p{Emoji}\ufe0f/gu, '').trim() || '…'
  const markup = `<span foreground="${color}">${escapeXml(drawable)}</span>`
  const font = `Geist Semi-Bold ${Math.round(size)}`
  const width = CARD_SIZE.width - 2 * MARGIN
  const image = sharp({ text: { text: markup, font, fontfile: FONT, width, wrap: 'word-char', rgba: true } })
  const { data, info } = await image.png().toBuffer({ resolveWithObject: true })
  return { input: data, height: info.height }
}
