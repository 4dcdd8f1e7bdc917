import { demoFacilityIds } from '../facilities/demo.ts';
import { daysAgo, type Step, stepsFor } from './step.ts';

const coded = (label: string, system: string, code: string): object => ({ label, coding: { system, code } });
const typed = (label: string): object => ({ label, coding: null });

export function margaretsChart(personId: string, now: Date): Step[] {
  const step = stepsFor(personId);
  const add = (day: number, kind: string, item: object, more: object = {}): Step =>
    step(daysAgo(now, day, 11, 5), 'clinician', 'chartEntry.add', { kind, item, ...more });
  const headache = add(58, 'symptom', coded('Headache', 'ICD-10', 'R51'));
  return [
    add(88, 'allergy', coded('Penicillins', 'ATC', 'J01C'), {
      notes: 'A rash and swollen lips within the hour.',
    }),
    add(88, 'diagnosis', coded('High blood pressure', 'ICD-10', 'I10'), { since: '2011-03-14' }),
    add(88, 'diagnosis', coded('Type 2 diabetes', 'ICD-10', 'E11'), { since: '2016-10-03' }),
    add(88, 'medicine', typed('Vitamin D'), { notes: 'She buys it herself, and takes it in winter.' }),
    headache,
    step(daysAgo(now, 30, 11, 10), 'clinician', 'chartEntry.edit', {
      id: headache.args.id,
      changes: { status: 'resolved' },
      base: { status: 'active' },
    }),
    add(30, 'symptom', typed('Puffy ankles'), { notes: 'In the afternoons. Better with her feet up.' }),
  ];
}

export function margaretsRequests(personId: string, workerId: string, now: Date): Step[] {
  const step = stepsFor(personId);
  return [
    step(daysAgo(now, 30, 11, 20), 'clinician', 'facilityRequest.create', {
      kind: 'referral',
      facilityId: demoFacilityIds.hospital,
      title: 'Foot clinic',
      details: 'Her yearly check is overdue.',
      status: 'sent',
    }),
    step(daysAgo(now, 5, 18), 'carer', 'facilityRequest.create', {
      kind: 'resource',
      facilityId: demoFacilityIds.surgery,
      title: 'A larger blood pressure cuff',
      assigneeId: workerId,
    }),
  ];
}
