import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { inspect } from '@kith/shared/attachments/inspect';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { contentOf } from '@kith/shared/import/reader/bytes/content';
import { sniff } from '@kith/shared/import/reader/sniff';
import { readShared } from '../../files/shared-files.ts';
import { notAttached } from './queue-file.ts';

export interface Sorted {
  count: number;
  attachable: File[];
  /** A sentence for each of the others. */
  failures: string[];
  /** The only file, where it may be a meter's or an app's export. */
  importable: File | undefined;
}

const exportKinds = ['text', 'json', 'apple', 'zip', 'gzip'];

/** What can be done with the files that were last shared, by their content. */
export async function sortShared(userId: string): Promise<Sorted> {
  const files = await readShared(userId);
  const sorted: Sorted = { count: files.length, attachable: [], failures: [], importable: undefined };
  let isWriting = false;
  for (const file of files) {
    try {
      if (sorted.attachable.length >= attachmentLimits.perRecord) throw new FileRefusal('tooManyFiles');
      const found = await inspect(file, file.name);
      isWriting = found.kind === 'document' && /wordprocessingml|opendocument/.test(found.type);
      sorted.attachable.push(file);
    } catch (error) {
      sorted.failures = [...new Set([...sorted.failures, notAttached(file, error)])];
    }
  }
  const [only, second] = files;
  if (only && !second && !isWriting && exportKinds.includes(await sniff(contentOf(only))))
    sorted.importable = only;
  return sorted;
}
