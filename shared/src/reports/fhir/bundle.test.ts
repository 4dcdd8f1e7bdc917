import { indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { expect, test } from 'vitest';
import { reportOf, sampleMonth } from '../../../../testing/reports.ts';

for (const name of ['types', 'resources'])
  indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${name}.json`));
const profiles = readJson('fhir/r4/profiles-others.json').entry.map(({ resource }) => resource);

const profile = (id) => profiles.find((one) => one.id === id) ?? expect.fail(`No profile ${id}`);

/**
 * It throws for an error, and gives the warnings. It cannot follow a `urn:uuid` reference, or the `bp` profile's
 * slices within slices, and it checks no code, so the tests below do those.
 */
function validate(bundle) {
  const against = (id, code) =>
    coded(bundle, code).flatMap((one) => validateResource(one, { profile: profile(id) }));
  return [...validateResource(bundle), ...against('vitalsigns', '85354-9'), ...against('heartrate', '8867-4')]
    .map(({ details }) => details.text)
    .filter((warning) => !warning.startsWith(`Invalid reference: got "${bundle.entry[0].fullUrl}"`));
}

const { make, person, records } = sampleMonth();
const bundleIn = async (unit) =>
  JSON.parse(await (await reportOf(records, { kind: 'fhir', person, unit })).file.text());
const bundles = { 'mg/dL': await bundleIn('mg/dL'), 'mmol/L': await bundleIn('mmol/L') };
const resources = (bundle, type) =>
  bundle.entry.map(({ resource }) => resource).filter(({ resourceType }) => resourceType === type);
const coded = (bundle, code) =>
  resources(bundle, 'Observation').filter((one) => one.code.coding[0].code === code);

test.each(Object.keys(bundles))(
  'a bundle in %s is valid, and so are its vital signs by their profiles',
  (unit) => {
    const { entry } = bundles[unit];
    expect(validate(bundles[unit])).toEqual([]);
    expect(new Set(entry.map(({ fullUrl }) => fullUrl)).size).toBe(entry.length);
    for (const { resource } of entry.slice(1)) expect(resource.subject.reference).toBe(entry[0].fullUrl);
  },
);

test.each([
  ['no status', (panel) => delete panel.status, /status/],
  [
    'a time without a zone',
    (panel) => Object.assign(panel, { effectiveDateTime: '2025-03-09T07:12' }),
    /dateTime/,
  ],
  [
    'a number as text',
    (panel) => Object.assign(panel.component[0].valueQuantity, { value: '120' }),
    /number/,
  ],
  ['a vital sign of no category', (panel) => delete panel.category, /category/],
])('the validator refuses %s', (_, damage, message) => {
  const broken = structuredClone(bundles['mg/dL']);
  damage(coded(broken, '85354-9')[0]);
  expect(() => validate(broken)).toThrow(message);
});

test('a blood pressure has the codes and units that its profile fixes', () => {
  const fixed = (id) =>
    profile('bp').snapshot.element.find((one) => one.id === `Observation.${id}`).fixedCode;
  expect(coded(bundles['mg/dL'], fixed('code.coding:BPCode.code'))[0]).toMatchObject({
    meta: { profile: [profile('bp').url] },
    component: ['Systolic', 'Diastolic'].map((part) => ({
      code: { coding: [{ code: fixed(`component:${part}BP.code.coding:${part[0]}BPCode.code`) }] },
      valueQuantity: { code: fixed(`component:${part}BP.value[x].code`) },
    })),
  });
});

function inBrief({ code, effectiveDateTime, component, valueQuantity }) {
  const amount = ({ comparator = '', value, code }) => `${comparator}${value} ${code}`;
  const parts = component?.map((one) => `${one.code.coding[0].code} ${amount(one.valueQuantity)}`);
  return [effectiveDateTime, code.coding[0].code, ...(parts ?? [amount(valueQuantity)])].join(' ');
}

test('each reading has the code of its source and unit, and LO and HI have a comparator', () => {
  const single = (unit) => resources(bundles[unit], 'Observation').filter((one) => !one.valueSampledData);
  expect(single('mg/dL').map(inBrief)).toEqual([
    '2025-03-09T07:12:40+00:00 85354-9 8480-6 182 mm[Hg] 8462-4 90 mm[Hg]',
    '2025-03-09T07:12:40+00:00 8867-4 71 /min',
    '2025-03-09T07:12:40+00:00 85354-9 8480-6 151 mm[Hg] 8462-4 88 mm[Hg]',
    '2025-03-31 85354-9 8480-6 118 mm[Hg] 8462-4 76 mm[Hg]',
    '2025-03-09T08:00:00+00:00 41653-7 144 mg/dL',
    '2025-03-10T10:00:00+00:00 41653-7 <20 mg/dL',
    '2025-03-10T10:16:00+00:00 41653-7 92 mg/dL',
    '2025-03-30T19:00:00+01:00 41653-7 310 mg/dL',
    '2025-03-30T19:00:00+01:00 99504-3 >400 mg/dL',
    '2025-03-30T19:00:00+01:00 104816-4 0.7 mmol/L',
    '2025-03-30T21:00:00+01:00 104816-4 0 mmol/L',
    '2025-03-13T16:00:00+00:00 85354-9 8480-6 85 mm[Hg] 8462-4 50 mm[Hg]',
    '2025-03-13T16:00:00+00:00 8867-4 110 /min',
    '2025-03-12T15:00:00+00:00 41653-7 52 mg/dL',
  ]);
  expect(
    single('mmol/L')
      .slice(4, 9)
      .map((one) => inBrief(one).slice(26)),
  ).toEqual([
    '14743-9 8 mmol/L',
    '14743-9 <1.1 mmol/L',
    '14743-9 5.1 mmol/L',
    '14743-9 17.2 mmol/L',
    '105272-9 >22.2 mmol/L',
  ]);
});

test('a converted value keeps what was entered (S19)', () => {
  expect(coded(bundles['mg/dL'], '41653-7')[0].valueQuantity).toMatchObject({
    value: 144,
    extension: [{ valueQuantity: { value: 8, code: 'mmol/L' } }],
  });
});

test('a sensor’s day is a series that moves no reading and drops none, across a clock change', () => {
  expect(coded(bundles['mg/dL'], '99504-3').slice(1)).toMatchObject([
    {
      effectivePeriod: { start: '2025-03-30T00:50:00+00:00', end: '2025-03-30T02:10:00+01:00' },
      valueSampledData: { period: 300_000, data: '99 L E 108 U', lowerLimit: 40, upperLimit: 400 },
    },
    { effectivePeriod: { start: '2025-03-30T00:55:00+00:00' }, valueSampledData: { data: '54' } },
  ]);
});

test('the medicines of those days are there, with their doses', () => {
  const states = (type) =>
    resources(bundles['mg/dL'], type).map((one) => `${one.medicationCodeableConcept.text}: ${one.status}`);
  expect(states('MedicationStatement').sort()).toEqual([
    'Amoxicillin: completed',
    'Paracetamol: stopped',
    'Ramipril: active',
  ]);
  expect(states('MedicationAdministration')).toEqual([
    'Ramipril · 5 mg: completed',
    'Ramipril · 5 mg: not-done',
  ]);
  expect(resources(bundles['mg/dL'], 'MedicationAdministration')[1].note).toEqual([{ text: 'Felt sick' }]);
});

test('the whole chart goes, whatever the dates, with a code only where a receiver would know its system', async () => {
  const chart = [
    ['allergy', 'Penicillins', { system: 'ATC', code: 'J01C' }, { notes: 'A rash', since: '1990-02-01' }],
    ['allergy', 'Latex', { system: 'Kith', code: 'latex' }, { status: 'resolved' }],
    ['diagnosis', 'Asthma', { system: 'icd 10', code: 'J45' }],
    ['symptom', 'Itch', null],
    ['medicine', 'Vitamin D', null, { status: 'resolved', since: '2015-01-01' }],
  ].map(([kind, label, coding, more], index) =>
    make.record('chartEntry', `2016-01-0${index + 1}T12:00:00.000Z`, {
      ...{ kind, item: { label, coding }, status: 'active', since: null, notes: '', searchText: label },
      ...more,
    }),
  );
  const bundle = JSON.parse(await (await reportOf(chart, { kind: 'fhir', person })).file.text());
  expect(validate(bundle)).toEqual([]);
  const said = bundle.entry.slice(1).map(({ resource }) => {
    const { text, coding } = resource.code ?? resource.medicationCodeableConcept;
    const status = resource.status ?? resource.clinicalStatus.coding[0].code;
    return [resource.resourceType, text, status, coding?.[0].system];
  });
  expect(said).toEqual([
    ['AllergyIntolerance', 'Penicillins', 'active', 'http://www.whocc.no/atc'],
    ['AllergyIntolerance', 'Latex', 'resolved', undefined],
    ['Condition', 'Asthma', 'active', 'http://hl7.org/fhir/sid/icd-10'],
    ['Condition', 'Itch', 'active', undefined],
    ['MedicationStatement', 'Vitamin D', 'stopped', undefined],
  ]);
});
