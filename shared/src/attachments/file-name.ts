import { endings, type FileType } from './file-types.ts';
import { attachmentLimits } from './limits.ts';

/** Controls, the marks that turn text round so as to disguise an ending, and what a file system would act on. */
const unsafe = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\u200b\ufeff<>:"|?*]/gu;
const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that is safe to show, to save and to put in a zip. It always ends as the content says. */
export function safeName(given: string, type: FileType): string {
  const base = given.toWellFormed().normalize().split(/[\\/]/).at(-1) ?? '';
  const ending = `.${endings[type]}`;
  const stem = base
    .replace(unsafe, ' ')
    .trim()
    .replace(/\.[a-z][a-z\d]{1,4}$/i, '')
    .replace(/\s+/g, ' ')
    .replace(/^[. ]+/, '')
    .slice(0, attachmentLimits.nameCharacters - ending.length - 1)
    .replace(/[. \ud800-\udbff]+$/u, '');
  return `${windowsDevice.test(stem) ? '_' : ''}${stem || 'file'}${ending}`;
}
