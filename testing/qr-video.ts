import fs from 'node:fs';
import { createRequire } from 'node:module';

const { renderSVG } = createRequire(new URL('../client/', import.meta.url))('uqr');
const [width, height] = [640, 480];

export const fakeCamera = (file) => [
  '--use-fake-device-for-media-stream',
  `--use-file-for-fake-video-capture=${file}`,
];

/** Runs in a page, and gives the picture as a camera might see it: askew and a little soft, on grey. */
async function frameOf({ address, width, height }) {
  const picture = Object.assign(new Image(), { src: address });
  await picture.decode();
  const frame = new OffscreenCanvas(width, height).getContext('2d');
  frame.fillStyle = 'grey';
  frame.fillRect(0, 0, width, height);
  frame.translate(width / 2, height / 2);
  frame.rotate(0.2);
  frame.filter = 'blur(0.8px)';
  frame.drawImage(picture, -170, -170, 340, 340);
  const { data } = frame.getImageData(0, 0, width, height);
  return Uint8Array.from({ length: width * height }, (_, at) => data[at * 4]).toBase64();
}

/** Writes what the fake camera shows the next time that it is opened: one grey frame of this picture, as Y4M. */
export async function film(page, file, address) {
  const light = Buffer.from(await page.evaluate(frameOf, { address, width, height }), 'base64');
  const head = `YUV4MPEG2 W${width} H${height} F5:1 Ip A1:1 C420jpeg\nFRAME\n`;
  fs.writeFileSync(file, Buffer.concat([Buffer.from(head), light, Buffer.alloc(light.length / 2, 128)]));
}

export const pictureOfCode = (text) => `data:image/svg+xml;base64,${btoa(renderSVG(text, { border: 4 }))}`;
