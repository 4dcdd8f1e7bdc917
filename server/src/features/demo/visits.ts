import { builtIn } from '@kith/shared/check-ins/entities';
import { daysAgo, type Step, stepsFor, storyDays } from './step.ts';

/** The middle of a park, so that it is nobody's real home. */
const home = { latitude: 51.5313, longitude: -0.157, accuracy: 12 };

const rounds = [
  { day: 30, systolic: 134, notes: 'No dizziness on standing. Checked her cuff against mine: they agree.' },
  { day: 3, systolic: 126, notes: 'Feet examined, skin intact. She manages the new tablets well.' },
];

export function margaretsVisits(personId: string, now: Date): Step[] {
  const step = stepsFor(personId);
  const changes = { address: '4 Orchard Close', position: home };
  const visits = rounds.flatMap(({ day, systolic, notes }) => {
    const at = (minute: number): Date => daysAgo(now, day, 10, 45 + minute);
    const start = step(at(0), 'clinician', 'visit.start', { startedAt: at(0).toISOString() });
    const visitId = start.args.id;
    const readings = [{ systolic, diastolic: 78, pulse: 70 }];
    return [
      start,
      step(at(1), 'clinician', 'placeStamp.add', {
        visitId,
        place: { ...home, latitude: 51.53141, accuracy: 18 },
      }),
      step(at(8), 'clinician', 'bloodPressure.record', { visitId, takenAt: at(8).toISOString(), readings }),
      step(at(14), 'clinician', 'checkIn.record', {
        visitId,
        questionnaireId: builtIn.momentary,
        answers: { feeling: 4, tension: 2 },
      }),
      step(at(25), 'clinician', 'visit.edit', {
        id: visitId,
        changes: { notes, status: 'finished' },
        base: { notes: '', status: 'inProgress' },
      }),
    ];
  });
  return [step(daysAgo(now, storyDays, 11), 'carer', 'home.set', { changes, base: {} }), ...visits];
}
