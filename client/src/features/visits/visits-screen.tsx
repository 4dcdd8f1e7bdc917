import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { visit } from '@kith/shared/visits/entities';
import { UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { PersonCards } from '../people/person-cards.tsx';
import { pathFor, usePeople } from '../people/use-people.ts';
import { newVisitPath } from './paths.ts';
import { VisitRows } from './visit-rows.tsx';

/** Where a round begins: the visits that are under way, and whom to visit next. */
export function VisitsScreen(): ReactNode {
  const [, navigate] = useLocation();
  const people = (usePeople() ?? []).filter(({ seat }) => can(seat, 'recordVisits'));
  const names = new Map(people.map(({ id, name }) => [id, name]));
  const open = (useRecords(visit, { where: { status: 'inProgress' } }) ?? []).filter(({ personId }) =>
    names.has(personId),
  );
  const register = (
    <LinkButton kind="quiet" icon={UserPlus} to="/people/new?then=visit">
      {t('visit.register')}
    </LinkButton>
  );
  return (
    <Page title={t('visit.list')} back="/more">
      {open.length > 0 && (
        <Section title={t('visit.open')}>
          <VisitRows visits={open} titleOf={({ personId }) => names.get(personId) ?? ''} />
        </Section>
      )}
      <Section title={t('visit.find')} action={register}>
        <PersonCards people={people} onChoose={(id) => navigate(pathFor(newVisitPath, { id }))} />
      </Section>
    </Page>
  );
}
