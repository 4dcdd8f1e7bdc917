import { entryPath } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { can } from '@kith/shared/model/permission';
import { shortName } from '@kith/shared/people/entities';
import { type Visit, visit } from '@kith/shared/visits/entities';
import { startVisit } from '@kith/shared/visits/mutations';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { enterVisit } from '../../device/current-visit.ts';
import { newId } from '../../device/save.ts';
import { useRecords } from '../../device/use-records.ts';
import type { Attempt } from '../../ui/form.tsx';
import { PersonPage } from '../people/person-page.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { beginVisit } from './begin-visit.ts';
import { VisitForm } from './visit-form.tsx';
import { VisitRows } from './visit-rows.tsx';

function Start({ person }: { person: CaredFor }): ReactNode {
  const [[id], [, navigate]] = [useState(newId), useLocation()];
  const open = useRecords(visit, { where: { personId: person.id, status: 'inProgress' } }) ?? [];
  const show = (visitId: string): void => navigate(entryPath(visit.name, visitId), { replace: true });

  async function start(values: Values): Promise<Attempt> {
    const attempt = await beginVisit({ id, personId: person.id }, values);
    if (attempt.ok) show(id);
    return attempt;
  }
  function join(chosen: Visit): void {
    enterVisit(chosen);
    show(chosen.id);
  }

  return (
    <>
      {open.length > 0 && <VisitRows visits={open} titleOf={() => t('visit.goOn')} onChoose={join} />}
      <p className="muted">{t('visit.about', { name: shortName(person) })}</p>
      <VisitForm
        personId={person.id}
        initial={{}}
        draft={`${startVisit.name}.${person.id}`}
        submitLabel={t(open.length > 0 ? 'visit.startAnother' : 'visit.startAction')}
        onSubmit={start}
      />
    </>
  );
}

export function StartScreen(): ReactNode {
  return (
    <PersonPage title={t('visit.start')} back="/" focused>
      {(person) =>
        can(person.seat, 'recordVisits') ? <Start person={person} /> : <p>{t('refusal.notAllowed')}</p>
      }
    </PersonPage>
  );
}
