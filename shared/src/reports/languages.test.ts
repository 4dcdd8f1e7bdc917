import readSheets from 'read-excel-file/node';
import { afterEach, expect, test } from 'vitest';
import { saidIn } from '../../../testing/languages.ts';
import { recordsOf, reportOf } from '../../../testing/reports.ts';
import { readFile } from '../import/reader/read-file.ts';
import { voiceOf } from '../messages/catalogues.ts';
import { english, speakAs } from '../messages/translate.ts';

const make = recordsOf();
const records = [
  make.session('2025-03-09T08:00:00.000Z', [{ systolic: 150, diastolic: 95 }]),
  make.glucose('2025-03-09T09:00:00.000Z', 3.4, { ketones: 1.5 }),
];
const order = { person: make.person(), seat: { name: 'Cara Lind', role: 'carer' } };

async function madeIn(language, kind) {
  speakAs(() => voiceOf({ language, locale: language }));
  return (await reportOf(records, { ...order, kind })).file;
}
afterEach(() => speakAs(() => english));

test.each(['csv', 'fhir', 'record'])('a %s file is the same whoever makes it', async (kind) => {
  const inEnglish = await (await madeIn('en', kind)).text();
  expect(inEnglish).toContain('3.4');
  expect(await (await madeIn('pt', kind)).text()).toBe(inEnglish);
});

test('a workbook is in its maker’s language, and imports as an English one does', async () => {
  const [inEnglish, inSpanish] = [await madeIn('en', 'workbook'), await madeIn('es', 'workbook')];
  const sheets = JSON.stringify(await readSheets(Buffer.from(await inSpanish.arrayBuffer())));
  expect(sheets).toContain(saidIn('es', 'report.sheet.about'));
  expect(sheets).toContain(saidIn('es', 'glucose.band.low'));
  const { readings } = await readFile(inSpanish);
  expect(readings).toHaveLength(3);
  expect(readings).toEqual((await readFile(inEnglish)).readings);
});
