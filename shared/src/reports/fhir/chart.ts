import type { ChartEntry, ChartItem } from '../../chart/entities.ts';
import { t } from '../../messages/translate.ts';
import type { Contents } from '../contents.ts';
import { dateTime, notes, type Resource, requiredText, subjectOf } from './elements.ts';

const terminology = 'http://terminology.hl7.org/CodeSystem';

/** FHIR names a code system by its address, and an admin types only its name. */
const systems = new Map([
  ['icd10', 'http://hl7.org/fhir/sid/icd-10'],
  ['atc', 'http://www.whocc.no/atc'],
  ['snomedct', 'http://snomed.info/sct'],
  ['rxnorm', 'http://www.nlm.nih.gov/research/umls/rxnorm'],
]);

/** A code of any other system would mean nothing to a receiver, so only the words go. */
function conceptOf({ label, coding }: ChartItem): Record<string, unknown> {
  const system = coding && systems.get(coding.system.toLowerCase().replace(/[\s-]/g, ''));
  const code = coding && requiredText(coding.code).replace(/\s+/g, ' ');
  return { coding: system ? [{ system, code }] : undefined, text: requiredText(label) };
}

function resourceOf(contents: Contents, entry: ChartEntry): Resource {
  const { id, kind, status } = entry;
  const [concept, subject] = [conceptOf(entry.item), subjectOf(contents)];
  const [note, since, recorded] = [
    notes(entry.notes),
    entry.since ?? undefined,
    dateTime(contents, entry.savedAt),
  ];
  if (kind === 'medicine')
    return {
      resourceType: 'MedicationStatement',
      id,
      status: status === 'active' ? 'active' : 'stopped',
      medicationCodeableConcept: concept,
      subject,
      effectivePeriod: since && { start: since },
      dateAsserted: recorded,
      note,
    };
  const common = { id, code: concept, onsetDateTime: since, recordedDate: recorded, note };
  const clinicalStatus = (of: string): unknown => ({
    coding: [{ system: `${terminology}/${of}-clinical`, code: status }],
  });
  if (kind === 'allergy')
    return {
      resourceType: 'AllergyIntolerance',
      ...common,
      clinicalStatus: clinicalStatus('allergyintolerance'),
      patient: subject,
    };
  return {
    resourceType: 'Condition',
    ...common,
    clinicalStatus: clinicalStatus('condition'),
    category: [{ text: t(`chartEntry.active.${kind}`) }],
    subject,
  };
}

export const chartOf = (contents: Contents): Resource[] =>
  contents.chart.map((entry) => resourceOf(contents, entry));
