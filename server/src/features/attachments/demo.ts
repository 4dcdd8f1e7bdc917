import { createHash, randomUUID } from 'node:crypto';
import { attachment } from '@kith/shared/attachments/entities';
import { note } from '@kith/shared/notes/entities';
import { type Batch, kith } from '../../sync/write.ts';
import { daysAgo, type Step, stepsFor } from '../demo/step.ts';
import { storeSmall } from './contents.ts';

const lines = [
  'Appointment letter',
  '',
  'Your yearly eye check is due. Please ring to choose a time.',
  'Bring your glasses and a list of your medicines.',
  '',
  'This letter is made up, for the demo.',
];

function onePagePdf(): Buffer {
  const text = `BT /F 14 Tf 20 TL 60 780 Td ${lines.map((line) => `(${line})'`).join(' ')} ET`;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>',
    `<</Length ${text.length}>>\nstream\n${text}\nendstream`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
  ];
  let [body, index] = ['%PDF-1.4\n', `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`];
  for (const [place, object] of objects.entries()) {
    index += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${place + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(
    `${body}${index}trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`,
  );
}

/** A note with a letter attached. */
export async function seedLetter(
  batch: Batch,
  personId: string,
  play: (step: Step) => Promise<void>,
): Promise<void> {
  const [step, at, bytes] = [stepsFor(personId), daysAgo(new Date(batch.now), 3, 12, 30), onePagePdf()];
  const [id, recordId, hash] = [randomUUID(), randomUUID(), createHash('sha256').update(bytes).digest('hex')];
  const file = { name: 'Eye check.pdf', type: 'application/pdf', size: bytes.length, hash };
  await play(
    step(at, 'carer', 'note.create', {
      id: recordId,
      text: 'The letter about her eye check has come.',
      notedAt: at.toISOString(),
    }),
  );
  await play(step(at, 'carer', 'attachment.add', { id, entity: note.name, recordId, ...file }));
  await storeSmall(batch.sql, personId, hash, bytes);
  await batch.run(kith, personId, (tx) => tx.update(attachment, id, { arrivedAt: at.toISOString() }));
}
