import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { partPath } from '@kith/shared/attachments/paths';

export const bytesOf = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))),
  );

const be16 = (value) => [value >> 8, value & 255];
const be32 = (value) => [...be16(value >>> 16), ...be16(value & 0xffff)];

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

export const pdf = (size = 100) => bytesOf('%PDF-1.7\n', randomBytes(size - 9));

export const segment = (marker, body) => bytesOf([0xff, marker, ...be16(body.length + 2)], body);

/** Its header is real and its picture is not, which is all that a check reads. */
export const jpegHeader = (width, height, ...segments) =>
  bytesOf(
    [0xff, 0xd8],
    ...segments,
    segment(0xc0, [8, ...be16(height), ...be16(width), 1, 1, 0x11, 0]),
    segment(0xda, [1, 1, 0, 0, 63, 0]),
    [0, 0, 0xff, 0xd9],
  );

export const pngHeader = (width, height) =>
  bytesOf('\x89PNG\r\n\x1a\n', be32(13), 'IHDR', be32(width), be32(height), [8, 2, 0, 0, 0]);

const box = (type, ...parts) => bytesOf(be32(8 + bytesOf(...parts).length), type, ...parts);

export function heifHeader(brand, ...sizes) {
  const extents = sizes.map(([width, height]) => box('ispe', be32(0), be32(width), be32(height)));
  const properties = box('iprp', box('ipco', ...extents));
  return bytesOf(
    box('ftyp', brand, be32(0), 'mif1', brand),
    box('meta', be32(0), box('hdlr', be32(0)), properties),
  );
}

export const placeName = 'Mill Lane, 51.5N';

/** As a phone that is held upright writes it: turn a quarter clockwise, and where it was. */
export function exifWithPlace() {
  const field = (tag, type, count, value) => [...be16(tag), ...be16(type), ...be32(count), ...value];
  const main = [be16(2), field(0x112, 3, 1, [0, 6, 0, 0]), field(0x8825, 4, 1, be32(38)), be32(0)];
  const gps = [be16(1), field(0x1c, 7, placeName.length, be32(56)), be32(0), placeName];
  return segment(0xe1, bytesOf('Exif\0\0MM\0*', be32(8), ...main, ...gps));
}

export async function addNote(who, personId, text = 'A letter came') {
  const id = randomUUID();
  await who.apply('note.create', { id, personId, text, notedAt: new Date().toISOString() });
  return { personId, entity: 'note', recordId: id };
}

export const describeFile = (target, bytes, more) => ({
  id: randomUUID(),
  ...target,
  name: 'letter.pdf',
  type: 'application/pdf',
  size: bytes.length,
  hash: sha256(bytes),
  ...more,
});

/** The file routes, as one account. */
export function filesOf({ url }, who) {
  const headers = { cookie: who.cookie };
  const files = {
    async put(id, body, start = 0, part = 'file') {
      const response = await fetch(`${url}${partPath(id, part)}?start=${start}`, {
        method: 'PUT',
        headers,
        body,
      });
      return { status: response.status, ...(await response.json()) };
    },
    get: (id, part = 'file') => fetch(url + partPath(id, part), { headers }),
    read: async (id, part) => Buffer.from(await (await files.get(id, part)).arrayBuffer()),
    async announce(target, bytes, more) {
      const args = describeFile(target, bytes, more);
      await who.apply('attachment.add', args);
      return args.id;
    },
    /** Gives the last answer. */
    async send(id, bytes) {
      const { pieceBytes } = attachmentLimits;
      let answer;
      for (let start = 0; start < bytes.length; start += pieceBytes)
        answer = await files.put(id, bytes.subarray(start, start + pieceBytes), start);
      return answer;
    },
    async attach(target, bytes, more) {
      const id = await files.announce(target, bytes, more);
      const { arrived, message } = await files.send(id, bytes);
      if (!arrived) throw new Error(message);
      return id;
    },
  };
  return files;
}

/** A real JPEG, drawn by the browser: red on the left and blue on the right, with the camera's note to turn it. */
export async function cameraPhoto(page, width = 3_000, height = 2_000) {
  const drawn = await page.evaluate(
    ([width, height]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = canvas.getContext('2d');
      for (const [half, colour] of ['#f00', '#00f'].entries()) {
        context.fillStyle = colour;
        context.fillRect((half * width) / 2, 0, width / 2, height);
      }
      return canvas.toDataURL('image/jpeg', 0.95).split(',')[1];
    },
    [width, height],
  );
  const plain = Buffer.from(drawn, 'base64');
  return bytesOf(plain.subarray(0, 2), exifWithPlace(), plain.subarray(2));
}

export async function choose(phone, button, ...files) {
  const [chooser] = await Promise.all([phone.page.waitForEvent('filechooser'), phone.tap(button)]);
  await chooser.setFiles(files.map(([name, buffer]) => ({ name, buffer, mimeType: 'image/jpeg' })));
}

/** Posts files as the share sheet does. Each is `[name, text]`. */
export async function share({ page }, ...files) {
  await page.evaluate((files) => {
    const form = Object.assign(document.createElement('form'), {
      method: 'post',
      action: '/share',
      enctype: 'multipart/form-data',
    });
    const chosen = new DataTransfer();
    for (const [name, text] of files) chosen.items.add(new File([text], name));
    form.append(
      Object.assign(document.createElement('input'), { type: 'file', name: 'files', files: chosen.files }),
    );
    document.body.appendChild(form).submit();
  }, files);
  await page.getByRole('heading', { name: 'Shared with Kith' }).waitFor();
}

/** What an account's database on a phone holds, as `name: state`. */
export const heldOn = ({ page }, userId) =>
  page.evaluate(async (name) => {
    if (!(await indexedDB.databases()).some((db) => db.name === name)) return [];
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const opening = indexedDB.open(name);
    // It was deleted a moment ago, and must not be made again without its stores.
    opening.onupgradeneeded = () => opening.transaction.abort();
    const db = await Promise.race([
      result(opening),
      new Promise((gone) => opening.addEventListener('error', (event) => gone(event.preventDefault()))),
    ]);
    const files = db ? await result(db.transaction('files').objectStore('files').getAll()) : [];
    db?.close();
    return files.map(({ name, state }) => `${name}: ${state}`).sort();
  }, `kith-files-${userId}`);
