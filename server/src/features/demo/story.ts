import { randomUUID } from 'node:crypto';
import type { Reading } from '@kith/shared/blood-pressure/entities';
import { deriveId } from '@kith/shared/model/derive-id';
import type { Part } from './accounts.ts';
import { margaretsChart, margaretsRequests } from './chart.ts';
import { margaretsGlucose } from './glucose.ts';
import { margaretsIncidents } from './incidents.ts';
import { margaretsMeals } from './meals.ts';
import { margaretsMedicines } from './medicines.ts';
import { margaretsReminders } from './reminders.ts';
import { margaretsSensor } from './sensor.ts';
import { daysAgo, noise, type Step, stepsFor, storyDays } from './step.ts';
import { margaretsSupplies } from './supplies.ts';
import { margaretsVisits } from './visits.ts';

function session(personId: string, at: Date, by: Part, readings: Reading[], notes = ''): Step {
  return {
    at,
    by,
    name: 'bloodPressure.record',
    args: { id: randomUUID(), personId, takenAt: at.toISOString(), readings, notes },
  };
}

function pair(level: number, seed: number): Reading[] {
  const systolic = level + noise(seed) * 9;
  return [2, -2].map((settling, index) => ({
    systolic: Math.round(systolic + settling + noise(seed + index + 0.1) * 3),
    diastolic: Math.round(systolic * 0.46 + 17 + noise(seed + index + 0.2) * 5),
    pulse: Math.round(72 + noise(seed + index + 0.3) * 8),
  }));
}

const remarks = new Map([
  [3, 'Slept well. Walked to the post box and back.'],
  [11, 'A little rushed, straight after the stairs.'],
  [26, 'Left arm, new cuff.'],
  [47, 'Says the headaches have stopped.'],
]);

/** High pressure, one crisis two months ago, and a steady fall after a change of tablets. */
function margaretsPressure(personId: string, now: Date): Step[] {
  const steps: Step[] = [];
  for (let day = storyDays - 1; day >= 0; day -= 1) {
    const level = day > 58 ? 149 : 123 + 26 * (day / 58) ** 2;
    const morning = daysAgo(now, day, 8, 20 + noise(day) * 25);
    const weekend = morning.getDay() % 6 === 0;
    if (day % 17 !== 9)
      steps.push(
        session(personId, morning, weekend ? 'carer' : 'worker', pair(level + 3, day), remarks.get(day)),
      );
    const evening = daysAgo(now, day, 19, 30 + noise(day + 200) * 40);
    if (day % 5 !== 2)
      steps.push(session(personId, evening, day % 3 ? 'carer' : 'recipient', pair(level - 4, day + 100)));
  }
  const readings = [
    { systolic: 186, diastolic: 101, pulse: 88 },
    { systolic: 179, diastolic: 97, pulse: 84 },
  ];
  const crisis = session(
    personId,
    daysAgo(now, 60, 14, 10),
    'worker',
    readings,
    'Headache since lunch. Rang Anna, then the surgery.',
  );
  const id = deriveId('alert', 'bloodPressureSession', String(crisis.args.id));
  return [
    ...steps,
    crisis,
    { at: daysAgo(now, 60, 14, 12), by: 'carer', name: 'alert.acknowledge', args: { id, personId } },
  ];
}

function margaretsTeamwork(personId: string, workerId: string, now: Date): Step[] {
  const step = stepsFor(personId);
  const note = (at: Date, by: Part, text: string): Step =>
    step(at, by, 'note.create', { text, notedAt: at.toISOString() });
  const say = (at: Date, by: Part, text: string): Step => step(at, by, 'message.send', { text });
  const batteries = step(daysAgo(now, 6, 9), 'worker', 'task.create', {
    title: 'New batteries for the monitor',
  });
  const lunch = say(
    daysAgo(now, 1, 13, 40),
    'worker',
    'She had a good lunch and did the crossword. In fine spirits today.',
  );
  return [
    note(
      daysAgo(now, 58, 11),
      'clinician',
      'Reviewed after the high reading. The GP has changed her tablets. Please measure morning and evening.',
    ),
    note(
      daysAgo(now, 30, 11, 15),
      'clinician',
      'Readings are coming down well. No dizziness on standing. Next review in six weeks.',
    ),
    note(
      daysAgo(now, 2, 16, 5),
      'worker',
      'Ankles a little puffy this afternoon. Better after an hour with her feet up.',
    ),
    batteries,
    step(daysAgo(now, 4, 18), 'carer', 'task.edit', {
      id: batteries.args.id,
      changes: { done: true },
      base: { done: false },
    }),
    step(daysAgo(now, 2, 20), 'carer', 'task.create', {
      title: 'Collect the prescription',
      details: 'The pharmacy on Mill Lane closes at six.',
      assigneeId: workerId,
      dueAt: daysAgo(now, 0, 17).toISOString(),
    }),
    step(daysAgo(now, 1, 9), 'carer', 'task.create', {
      title: 'Book the eye test',
      dueAt: daysAgo(now, -4, 12).toISOString(),
    }),
    say(
      daysAgo(now, 2, 20, 5),
      'carer',
      'I can do Thursday evening this week. Sam, could you pick up the prescription?',
    ),
    say(daysAgo(now, 2, 20, 31), 'worker', 'Yes, I pass it on my way.'),
    lunch,
    step(daysAgo(now, 1, 14), 'carer', 'message.react', { id: lunch.args.id, kind: 'heart', on: true }),
    say(daysAgo(now, 1, 19, 2), 'recipient', 'Seven across was MARMALADE. Thank you both.'),
  ];
}

export function story(ids: { margaret: string; elena: string; worker: string }, now: Date): Step[] {
  const elena = Array.from({ length: storyDays / 2 }, (_, index) =>
    session(ids.elena, daysAgo(now, index * 2, 9, 10), 'other', pair(116, index + 500)),
  );
  const glucose = margaretsGlucose(ids.margaret, now);
  return [
    ...margaretsPressure(ids.margaret, now),
    ...margaretsTeamwork(ids.margaret, ids.worker, now),
    ...glucose,
    ...margaretsSensor(ids.margaret, now, glucose),
    ...margaretsMedicines(ids.margaret, now),
    ...margaretsSupplies(ids.margaret, now),
    ...margaretsMeals(ids.margaret, now),
    ...margaretsIncidents(ids.margaret, now),
    ...margaretsReminders(ids.margaret, now),
    ...margaretsChart(ids.margaret, now),
    ...margaretsRequests(ids.margaret, ids.worker, now),
    ...margaretsVisits(ids.margaret, now),
    ...elena,
  ]
    .filter(({ at }) => at < now)
    .sort((a, b) => a.at.getTime() - b.at.getTime());
}
