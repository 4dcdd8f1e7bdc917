import { inEnglish, t } from '../messages/translate.ts';
import { type Contents, gather } from './contents.ts';
import { readingsTable, writeCsv } from './csv.ts';
import { resourcesOf, writeBundle } from './fhir/bundle.ts';
import { fileNameOf } from './file-name.ts';
import type { DatedKind, Made, Order, ReadRecords } from './order.ts';
import { aboutSheet } from './sheets/about.ts';
import { recordSheets } from './sheets/list.ts';
import { writeWholeRecord } from './whole-record.ts';
import { rowLimit, writeWorkbook } from './xlsx/workbook.ts';

const mediaTypes = {
  workbook: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
  fhir: 'application/fhir+json',
  record: 'application/json',
};

/** Each gives its file's bytes, or the reason why there is none. Only the workbook is in the reader's language: the others are for programs. */
const writers: Record<DatedKind, (contents: Contents) => Promise<Blob> | Blob | string> = {
  workbook(contents) {
    const sheets = recordSheets(contents);
    if (sheets.every(({ length }) => length === 0)) return t('report.nothing');
    // A second sheet for the rest would be missed by a formula, and by the import.
    const long = sheets.find(({ length }) => length > rowLimit);
    if (long) return t('report.tooManyRows', { sheet: long.name, count: long.length, max: rowLimit });
    return writeWorkbook([aboutSheet(contents, sheets), ...sheets]);
  },
  csv(contents) {
    const table = inEnglish(() => readingsTable(contents));
    return table.length === 0 ? t('report.noReadings') : writeCsv(table);
  },
  fhir(contents) {
    const resources = inEnglish(() => resourcesOf(contents));
    return resources.length === 0 ? t('report.noReadingsOrMedicines') : writeBundle(contents, resources);
  },
};

export async function makeReport(order: Order, read: ReadRecords): Promise<Made> {
  const written =
    order.kind === 'record'
      ? await writeWholeRecord(order, read)
      : await writers[order.kind](await gather(order, read));
  if (typeof written === 'string') return { outcome: 'refused', message: written };
  return { outcome: 'made', file: new File([written], fileNameOf(order), { type: mediaTypes[order.kind] }) };
}
