/** Two seconds of WebM video, which the browser records from a canvas. */
export async function recordVideo(browser) {
  const page = await browser.newPage()
  const bytes = await page.evaluate(async () => {
    const canvas = document.createElement('canvas')
    const context = canvas.getContext('2d')
    const recorder = new MediaRecorder(canvas.captureStream(20), { mimeType: 'video/webm' })
    const recorded = new Promise((resolve) => recorder.addEventListener('dataavailable', resolve))
    recorder.start()
    for (let frame = 0; frame < 40; frame++) {
      context.fillStyle = `hsl(${frame * 9} 80% 50%)`
      context.fillRect(0, 0, canvas.width, canvas.height)
      await new Promise((resolve) => setTimeout(resolve, 50))
    }
    recorder.stop()
    return [...new Uint8Array(await (await recorded).data.arrayBuffer())]
  })
  await page.close()
  return Buffer.from(bytes)
}
