/**
 * Runs in a page, and gives a JPEG's base64: the receipt on a dark table, turned by `degrees`, blurred by `blur` pixels,
 * with `noise` levels of grain and with `shadow` of the light gone at one corner. Its letters are 34 pixels high.
 */
export async function photograph({
  lines,
  font = 'DejaVu Sans Mono',
  degrees = 0,
  blur = 0,
  noise = 0,
  shadow = 0,
  ink = 30,
}) {
  const [width, height, paperWidth, step] = [1_200, 1_600, 800, 48];
  const sharp = new OffscreenCanvas(width, height).getContext('2d');
  sharp.fillStyle = '#5b4634';
  sharp.fillRect(0, 0, width, height);
  sharp.translate(width / 2, height / 2);
  sharp.rotate((degrees * Math.PI) / 180);
  const [top, edge] = [(-lines.length * step) / 2, paperWidth / 2 - 40];
  sharp.fillStyle = '#f1eee6';
  sharp.fillRect(-paperWidth / 2, top - 80, paperWidth, lines.length * step + 140);
  sharp.fillStyle = `rgb(${ink} ${ink} ${ink})`;
  for (const [index, line] of lines.entries()) {
    sharp.font = `${index === 0 ? 'bold 44px' : '34px'} "${font}", monospace`;
    const parts =
      typeof line === 'string'
        ? [[line, 'center', 0]]
        : [
            [line[0], 'left', -edge],
            [line[1], 'right', edge],
          ];
    for (const [text, align, x] of parts) {
      sharp.textAlign = align;
      sharp.fillText(text, x, top + (index + 0.5) * step);
    }
  }

  const photo = new OffscreenCanvas(width, height).getContext('2d');
  photo.filter = `blur(${blur}px)`;
  photo.drawImage(sharp.canvas, 0, 0);
  const pixels = photo.getImageData(0, 0, width, height);
  const { data } = pixels;
  for (let at = 0, state = 1; at < width * height; at++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    const light = 1 - (shadow * ((at % width) / width + at / width / height)) / 2;
    const grain = (state / 2 ** 31) * noise;
    for (let colour = 0; colour < 3; colour++) data[at * 4 + colour] = data[at * 4 + colour] * light + grain;
    data[at * 4 + 3] = 255;
  }
  photo.putImageData(pixels, 0, 0);
  return (await (await photo.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.8 })).bytes()).toBase64();
}
