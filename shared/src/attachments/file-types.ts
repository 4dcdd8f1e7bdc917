/** What the server stores, with the ending that its name is given. Every photo becomes a JPEG first. */
export const endings = {
  'image/jpeg': 'jpg',
  'application/pdf': 'pdf',
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
  'application/vnd.oasis.opendocument.text': 'odt',
  'application/vnd.oasis.opendocument.spreadsheet': 'ods',
  'text/plain': 'txt',
  'text/csv': 'csv',
} as const;

export type FileType = keyof typeof endings;

const isFileType = (type: string): type is FileType => Object.hasOwn(endings, type);

export const fileTypes = Object.keys(endings).filter(isFileType);

export const photoType = 'image/jpeg' satisfies FileType;
