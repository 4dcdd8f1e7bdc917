import type { Contents } from '../contents.ts';
import { chartOf } from './chart.ts';
import { type Resource, requiredText, urn } from './elements.ts';
import { medicinesOf } from './medicines.ts';
import { observationsOf } from './observations.ts';
import { sensorDaysOf } from './sensor-days.ts';

/** Kith keeps a name as one text, and does not guess which part is the family's. */
const patientOf = ({ person }: Contents): Resource => ({
  resourceType: 'Patient',
  id: person.id,
  identifier: [{ system: 'urn:ietf:rfc:3986', value: urn(person.id) }],
  name: [{ text: requiredText(person.name) }],
  birthDate: person.birthDate ?? undefined,
});

export const resourcesOf = (contents: Contents): Resource[] =>
  [observationsOf, sensorDaysOf, medicinesOf, chartOf].flatMap((of) => of(contents));

/** A FHIR R4 collection, with the patient first. */
export function writeBundle(contents: Contents, resources: Resource[]): Blob {
  const entry = [patientOf(contents), ...resources].map((resource) => ({
    fullUrl: urn(resource.id),
    resource,
  }));
  return new Blob([
    JSON.stringify({ resourceType: 'Bundle', type: 'collection', timestamp: contents.madeAt, entry }),
  ]);
}
