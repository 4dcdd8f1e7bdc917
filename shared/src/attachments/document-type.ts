import { Refusal as Unreadable } from '../import/reader/bytes/refusal.ts';
import { encodingOf } from '../import/reader/bytes/text.ts';
import { entriesOf } from '../import/reader/zip/directory.ts';
import { FileRefusal } from './file-refusal.ts';
import { endings, type FileType, fileTypes } from './file-types.ts';
import { latin } from './image-size.ts';

const mainParts: Record<string, string> = { docx: 'word/document.xml', xlsx: 'xl/workbook.xml' };
const macros = /vbaProject\.bin$|^xl\/macrosheets\/|^(Basic|Scripts)\//i;

async function officeType(file: Blob, bytes: Uint8Array): Promise<FileType | undefined> {
  const entries = await entriesOf(file).catch((error: unknown) => {
    throw error instanceof Unreadable ? new FileRefusal('fileDamaged') : error;
  });
  const names = entries.map(({ name }) => name);
  // An OpenDocument file begins with its type, uncompressed.
  const stated = names[0] === 'mimetype' ? latin(bytes, 38, Math.min(entries[0]?.size ?? 0, 100)) : '';
  const type = fileTypes.find((one) => {
    const main = mainParts[endings[one]];
    return main ? names.includes(main) : one.includes('opendocument') && one === stated;
  });
  if (type && names.some((name) => macros.test(name))) throw new FileRefusal('fileMacros');
  return type;
}

const pageOrScript = /^\s*(<|#!)|<(!doctype|html|script|svg|iframe|body)\b/i;
const notText = /[^\P{Cc}\t\n\f\r\u0080-\u009f]/u;
const textHead = 64 * 1_024;

/** Almost anything could pass for text, a script too, so here alone the name must agree with the content. */
function textType(bytes: Uint8Array, name: string): FileType | undefined {
  const type = fileTypes.find(
    (one) => one.startsWith('text/') && name.toLowerCase().endsWith(`.${endings[one]}`),
  );
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, textHead));
  return pageOrScript.test(text) || notText.test(text) ? undefined : type;
}

export async function documentType(
  file: Blob,
  bytes: Uint8Array,
  name: string,
): Promise<FileType | undefined> {
  if (/^(\xef\xbb\xbf)?\s*%PDF-\d/.test(latin(bytes, 0, 32))) return 'application/pdf';
  return latin(bytes, 0, 4) === 'PK\x03\x04' ? officeType(file, bytes) : textType(bytes, name);
}
