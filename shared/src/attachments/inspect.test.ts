import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  bytesOf,
  exifWithPlace,
  heifHeader,
  jpegHeader,
  pdf,
  placeName,
  pngHeader,
  segment,
} from '../../../testing/attachments.ts';
import { FileRefusal } from './file-refusal.ts';
import { endings } from './file-types.ts';
import { inspect } from './inspect.ts';
import { hasMetadata, withoutMetadata } from './jpeg.ts';
import { attachmentLimits } from './limits.ts';

const verdict = (bytes, name = 'file.pdf') =>
  inspect(new Blob([bytes]), name).then(
    (found) =>
      found.kind === 'image' ? `${found.format} ${found.width}×${found.height}` : endings[found.type],
    (error) => (error instanceof FileRefusal ? error.code : Promise.reject(error)),
  );

const le = (value, width) => Array.from({ length: width }, (_, place) => (value >>> (8 * place)) & 255);
const webp = (codec, ...body) => bytesOf('RIFF', le(30, 4), 'WEBP', codec, le(10, 4), ...body);
const gif = (screen, frame) =>
  bytesOf(
    'GIF89a',
    le(screen, 2),
    le(screen, 2),
    [0x80, 0, 0],
    le(0, 6),
    [0x21, 0xf9, 4, 0, 0, 0, 0, 0],
    ',',
    le(0, 4),
    le(frame, 2),
    le(frame, 2),
  );
const zip = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, strToU8('<x/>')])));
const openDocument = (type, more) =>
  zipSync({ mimetype: [strToU8(`application/vnd.oasis.opendocument.${type}`), { level: 0 }], ...more });

const samples = {
  'jpeg 4000×3000': jpegHeader(4_000, 3_000, exifWithPlace()),
  'jpeg 9248×6936': jpegHeader(9_248, 6_936, [0xff, 0xff]),
  'png 1170×2532': pngHeader(1_170, 2_532),
  'gif 40×40': gif(40, 30),
  'webp 640×480': webp('VP8 ', [0, 0, 0, 0x9d, 1, 0x2a], le(640, 2), le(480, 2)),
  'webp 300×200': webp('VP8L', [0x2f], le(299 + (199 << 14), 4)),
  'webp 5000×700': webp('VP8X', le(0, 4), le(4_999, 3), le(699, 3)),
  'heic 4032×3024': heifHeader('heic', [512, 512], [4_032, 3_024], [320, 240]),
  'avif 800×600': heifHeader('avif', [800, 600]),
  pdf: pdf(),
  docx: zip('[Content_Types].xml', 'word/document.xml'),
  xlsx: zip('[Content_Types].xml', 'xl/workbook.xml'),
  odt: openDocument('text'),
  ods: openDocument('spreadsheet'),
};

test.each(Object.entries(samples))(
  '%s is known by its content, whatever its name',
  async (expected, bytes) => {
    for (const name of ['a.exe', 'a.html', 'a.txt', '']) expect(await verdict(bytes, name)).toBe(expected);
  },
);

test.each(Object.entries(samples))(
  '%s cut short at any byte is refused or read, and never throws',
  async (whole, bytes) => {
    for (let length = 0; length < bytes.length; length += 1)
      expect(await verdict(bytes.subarray(0, length))).toMatch(
        new RegExp(`^(file(Empty|Kind|Damaged)|${whole.split(' ')[0]}.*)$`),
      );
  },
);

test.each([
  ['an empty file', '', 'a.pdf', 'fileEmpty'],
  ['a page', '<!DOCTYPE html><p>', 'a.jpg', 'fileKind'],
  ['a page named as text', 'Dear all <script>alert(1)</script>', 'a.txt', 'fileKind'],
  ['a page in UTF-16', Buffer.from('\ufeff<html>', 'utf16le'), 'a.txt', 'fileKind'],
  ['a page that mentions PDF', '<html>%PDF-1.7', 'a.pdf', 'fileKind'],
  ['an SVG', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'a.png', 'fileKind'],
  ['a script', 'alert(1)', 'a.pdf', 'fileKind'],
  ['a shell script', '#!/bin/sh\n', 'a.txt', 'fileKind'],
  ['a program', 'MZ\x90\0\x03\0', 'a.txt', 'fileKind'],
  ['a video', '\0\0\0\x18ftypmp42\0\0\0\0mp42isom', 'a.heic', 'fileKind'],
  ['a plain zip', zip('a.exe'), 'a.docx', 'fileKind'],
  [
    'a zip that says it is a PDF',
    zipSync({ mimetype: [strToU8('application/pdf'), { level: 0 }] }),
    'a.pdf',
    'fileKind',
  ],
  ['Word with macros', zip('word/document.xml', 'word/vbaProject.bin'), 'a.docx', 'fileMacros'],
  ['OpenDocument with macros', openDocument('text', { 'Basic/a.xml': strToU8('x') }), 'a.odt', 'fileMacros'],
  ['a picture of no size', pngHeader(0, 9), 'a.png', 'fileDamaged'],
  ['a huge PNG', pngHeader(2 ** 31, 2 ** 31), 'a.png', 'imageTooLarge'],
  ['a thin, endless PNG', pngHeader(1, 20_001), 'a.png', 'imageTooLarge'],
  ['a huge JPEG', jpegHeader(8_100, 8_100), 'a.jpg', 'imageTooLarge'],
  [
    'a huge JPEG behind a small preview',
    jpegHeader(9_000, 9_000, segment(0xe1, jpegHeader(9, 9))),
    'a.jpg',
    'imageTooLarge',
  ],
  ['a small GIF with a huge frame', gif(10, 60_000), 'a.gif', 'imageTooLarge'],
  ['a huge HEIC of small tiles', heifHeader('heic', [512, 512], [16_320, 12_240]), 'a.heic', 'imageTooLarge'],
  ['text', 'BP <140 is the aim\r\n', 'Aims.TXT', 'txt'],
  ['text in UTF-16', Buffer.from('\ufeffa\tb', 'utf16le'), 'a.txt', 'txt'],
  ['a CSV in Latin-1', 'presi\xf3n;120\n', 'a.csv', 'csv'],
])('%s', async (_what, content, name, expected) => {
  expect(await verdict(bytesOf(content), name)).toBe(expected);
});

test('25 MB is taken, and a byte more is refused without being read', async () => {
  const largest = bytesOf(pdf(), Buffer.alloc(attachmentLimits.bytes - 100));
  expect(await verdict(largest)).toBe('pdf');
  const unreadable = { size: largest.length + 1 };
  await expect(inspect(unreadable, 'a.pdf')).rejects.toThrow('over 25 MB');
});

test('a JPEG loses what a camera or an editor wrote, and keeps its colours', async () => {
  const profile = segment(0xe2, 'ICC_PROFILE\0');
  const written = [exifWithPlace(), profile, segment(0xed, placeName), segment(0xfe, placeName)];
  const before = jpegHeader(9, 9, ...written);
  const after = Buffer.from(await withoutMetadata(before).arrayBuffer());
  expect([hasMetadata(before), hasMetadata(after)]).toEqual([true, false]);
  expect(after).toEqual(jpegHeader(9, 9, profile));
});

test('a header of more parts than any picture has is not read to its end', async () => {
  const many = (part) => Buffer.alloc(part.length * 20_000, Buffer.from(part));
  const headers = [
    jpegHeader(9, 9, many([0xff])),
    jpegHeader(9, 9, many([0xff, 0xe0, 0, 2])),
    bytesOf(heifHeader('heic', [9, 9]), many(bytesOf([0, 0, 0, 8], 'free'))),
  ];
  expect(await Promise.all(headers.map((bytes) => verdict(bytes)))).toEqual(Array(3).fill('fileDamaged'));
});
