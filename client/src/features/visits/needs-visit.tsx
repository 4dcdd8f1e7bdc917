import { t } from '@kith/shared/messages/translate';
import { shortName } from '@kith/shared/people/entities';
import { type Visit, visit } from '@kith/shared/visits/entities';
import { type ReactNode, useState } from 'react';
import { enterVisit } from '../../device/current-visit.ts';
import { newId } from '../../device/save.ts';
import { useRecords } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { type Attempt, Form, useSubmission } from '../../ui/form.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { beginVisit } from './begin-visit.ts';
import { VisitRows } from './visit-rows.tsx';

/** Stands in a form's place, and gives way to it after one tap. */
export function NeedsVisit({ person, onEnter }: { person: CaredFor; onEnter(): void }): ReactNode {
  const [[id], submission] = [useState(newId), useSubmission()];
  const open = useRecords(visit, { where: { personId: person.id, status: 'inProgress' } }) ?? [];
  async function start(): Promise<Attempt> {
    const attempt = await beginVisit({ id, personId: person.id });
    if (attempt.ok) onEnter();
    return attempt;
  }
  function join(chosen: Visit): void {
    enterVisit(chosen);
    onEnter();
  }
  const action = (
    <Button kind="primary" type="submit">
      {t(open.length > 0 ? 'visit.startAnother' : 'visit.start')}
    </Button>
  );
  return (
    <Form submission={submission} onSubmit={start} actions={action}>
      <p>{t('refusal.needsVisit')}</p>
      <p className="muted">{t('visit.about', { name: shortName(person) })}</p>
      {open.length > 0 && <VisitRows visits={open} titleOf={() => t('visit.goOn')} onChoose={join} />}
    </Form>
  );
}
