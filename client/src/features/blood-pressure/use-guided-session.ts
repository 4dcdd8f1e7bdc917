import { entryPath } from '@kith/shared/alerts/push-message';
import {
  bloodPressureSession,
  type MedicineTiming,
  type Reading,
  readingLimit,
  reading as readingSchema,
} from '@kith/shared/blood-pressure/entities';
import { addReading, recordBloodPressure, sessionEditor } from '@kith/shared/blood-pressure/mutations';
import { t } from '@kith/shared/messages/translate';
import { differing, pick } from '@kith/shared/model/merge';
import { validate } from '@kith/shared/model/validate';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { currentVisit } from '../../device/current-visit.ts';
import { call, newId, save } from '../../device/save.ts';
import { useKept } from '../../device/use-kept.ts';
import { useRecord } from '../../device/use-records.ts';
import type { Attempt } from '../../ui/form.tsx';
import { goBack } from '../../ui/page.tsx';
import { pastTimeProblems } from '../../ui/time-field.tsx';
import { toast } from '../../ui/toast.tsx';
import { useNow } from '../../ui/use-now.ts';
import { pathFor } from '../people/use-people.ts';
import { useSnapshot } from './medicine-fields.tsx';
import { blankReading, fromTyped, type TypedReading } from './reading-fields.tsx';
import { useAssess, useRoutine } from './use-rules.ts';

/** A session under way. It is kept on the device after every keystroke. */
export interface Draft {
  id: string;
  step: 'reading' | 'rest' | 'summary';
  typed: TypedReading;
  readings: Reading[];
  /** When the first reading was entered. */
  startedAt?: string;
  /** Both on the wall clock, so that the rest goes on through a reload or a locked screen. */
  rest?: { from: number; until: number };
  /** A time that the user gave. Nothing overwrites it. */
  chosenTime?: string;
  notes: string;
  medicineTiming?: MedicineTiming;
  /** A dangerous reading has put the session in the outbox already. */
  savedEarly: boolean;
  touchedAt: number;
}

export const draftName = (personId: string): string => `draft.bloodPressure.${personId}`;

const abandonedAfterMs = 30 * 60_000;

const freshDraft = (): Draft => ({
  id: newId(),
  step: 'reading',
  typed: blankReading,
  readings: [],
  notes: '',
  savedEarly: false,
  touchedAt: Date.now(),
});

const isAbandoned = ({ rest, touchedAt }: Draft, now: number): boolean =>
  now - (rest?.from ?? touchedAt) >= abandonedAfterMs;

/** A later reading must not join a session left long ago. What that holds unsaved goes to its summary. */
export function resumable(draft: Draft | undefined): Draft | undefined {
  if (!draft || !isAbandoned(draft, Date.now())) return draft;
  const unsaved = draft.readings.length > 0 && (!draft.savedEarly || draft.notes !== '');
  return unsaved ? { ...draft, step: 'summary' } : undefined;
}

export interface GuidedSession {
  draft: Draft;
  change(changes: Partial<Draft>): void;
  /** Takes the typed reading, and then goes on or saves the session as it stands. */
  takeReading(then: 'continue' | 'finish'): Promise<Attempt>;
  finish(): Promise<Attempt>;
  discard(): void;
}

export interface StepProps {
  session: GuidedSession;
  personId: string;
  /** The readings so far. */
  children: ReactNode;
}

export function useGuidedSession(personId: string): GuidedSession {
  const [kept, keep] = useKept<Draft>(draftName(personId));
  const [draft, setDraft] = useState(() => resumable(kept) ?? freshDraft());
  const [, navigate] = useLocation();
  const routine = useRoutine();
  const assess = useAssess(personId);
  const snapshotAt = useSnapshot(personId);

  // The page can close, or another tab can finish, between saving a session and clearing its draft.
  const [resumedId] = useState(kept?.savedEarly ? undefined : kept?.id);
  const [ours, setOurs] = useState(false);
  if (useRecord(bloodPressureSession, resumedId ?? '') && draft.id === resumedId && !ours)
    setDraft(freshDraft());

  const tick = useNow(5_000);
  // The phone may have been locked for hours with this screen open.
  if (isAbandoned(draft, Math.min(tick, Date.now())) && draft.step !== 'summary')
    setDraft(resumable(draft) ?? freshDraft());

  function change(changes: Partial<Draft>): void {
    const changed = { ...draft, ...changes, touchedAt: Date.now() };
    setDraft(changed);
    keep(changed);
  }

  function record({
    id,
    readings,
    notes,
    medicineTiming,
    chosenTime,
    startedAt = '',
  }: Draft): Promise<Attempt> {
    setOurs(true);
    const takenAt = chosenTime ?? startedAt;
    const session = {
      id,
      personId,
      readings,
      notes,
      medicineTiming,
      takenAt,
      medicines: snapshotAt(takenAt),
    };
    return save({ ...call(recordBloodPressure, session), alerts: assess(readings).dangerous });
  }

  function leave(finished: Draft): void {
    keep(undefined);
    toast(t('bloodPressure.saved'));
    const dangerous = assess(finished.readings).dangerous;
    if (!dangerous && currentVisit(personId)) goBack('/');
    else
      navigate(
        dangerous ? entryPath(bloodPressureSession.name, finished.id) : pathFor('/', { id: personId }),
        {
          replace: true,
        },
      );
  }

  async function takeReading(then: 'continue' | 'finish'): Promise<Attempt> {
    const checked = validate(readingSchema, fromTyped(draft.typed));
    if (!checked.ok) return checked;
    const now = Date.now();
    const readings = [...draft.readings, checked.value];
    const more = readings.length < Math.min(routine.readingsPerSession, readingLimit);
    const next: Draft = {
      ...draft,
      readings,
      typed: blankReading,
      startedAt: draft.startedAt ?? new Date(now).toISOString(),
      step: more ? (routine.restSeconds > 0 ? 'rest' : 'reading') : 'summary',
      rest: { from: now, until: now + routine.restSeconds * 1_000 },
      savedEarly: draft.savedEarly || assess(readings).dangerous,
    };

    let attempt: Attempt = { ok: true };
    if (draft.savedEarly)
      attempt = await save(call(addReading, { id: draft.id, personId, reading: checked.value }));
    else if (next.savedEarly || then === 'finish') attempt = await record(next);
    if (attempt.ok && then === 'finish') leave(next);
    else if (attempt.ok) change(next);
    return attempt;
  }

  function amend({ id, notes, medicineTiming, chosenTime, startedAt }: Draft): Promise<Attempt> | Attempt {
    const [saved, now] = [
      { notes: '', medicineTiming: 'unknown', takenAt: startedAt },
      { notes, medicineTiming, takenAt: chosenTime ?? startedAt },
    ];
    const fields = differing(now, saved);
    return fields.length === 0
      ? { ok: true }
      : save(
          call(sessionEditor.edit, { id, personId, changes: pick(now, fields), base: pick(saved, fields) }),
        );
  }

  async function finish(): Promise<Attempt> {
    const problems = draft.chosenTime === undefined ? [] : pastTimeProblems('takenAt', draft.chosenTime);
    if (problems.length > 0) return { ok: false, problems };
    const attempt = await (draft.savedEarly ? amend(draft) : record(draft));
    if (attempt.ok) leave(draft);
    return attempt;
  }

  function discard(): void {
    keep(undefined);
    setDraft(freshDraft());
    toast(t('bloodPressure.discarded'), { label: t('action.undo'), run: () => change({}) });
  }

  return { draft, change, takeReading, finish, discard };
}
