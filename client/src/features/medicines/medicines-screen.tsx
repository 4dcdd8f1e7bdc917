import { entryPath } from '@kith/shared/alerts/push-message';
import { medicine } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { PillBottle, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { List } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { Allergies } from '../chart/allergies.tsx';
import { OnlyNoted } from '../chart/chart-medicines.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { MedicineRow } from './medicine-row.tsx';
import { useDoseSheet } from './open-rows.tsx';
import { newMedicinePath } from './paths.ts';
import { WhoseClock } from './their-clock.tsx';
import { Unrecorded } from './unrecorded.tsx';
import { type Standing, useRegimens } from './use-regimens.ts';

export function NoMedicines({ person }: { person: CaredFor }): ReactNode {
  return (
    <EmptyState icon={PillBottle} title={t('medicine.none')} text={t('medicine.noneText')}>
      {can(person.seat, 'planCare') && (
        <LinkButton kind="primary" to={pathFor(newMedicinePath, person)}>
          {t('medicine.add')}
        </LinkButton>
      )}
    </EmptyState>
  );
}

function Medicines({ person }: { person: CaredFor }): ReactNode {
  const all = useRegimens(person);
  const { log, sheet } = useDoseSheet(person);
  if (!all) return null;
  const { timeZone } = person;
  const [current, stopped] = [all.filter(({ over }) => !over), all.filter(({ over }) => over)];
  const rows = (some: Standing[]): ReactNode => (
    <List>
      {some.map((one) => (
        <MedicineRow
          key={one.medicine.id}
          {...one}
          timeZone={timeZone}
          to={entryPath(medicine.name, one.medicine.id)}
        />
      ))}
    </List>
  );
  return (
    <>
      <Allergies person={person} />
      <WhoseClock person={person} />
      {current.length > 0 ? rows(current) : <NoMedicines person={person} />}
      <Unrecorded of={current} timeZone={timeZone} log={log} />
      <OnlyNoted person={person} />
      {stopped.length > 0 && <Section title={t('medicine.stopped')}>{rows(stopped)}</Section>}
      {sheet}
    </>
  );
}

export function MedicinesScreen(): ReactNode {
  const add = (person: CaredFor): ReactNode =>
    can(person.seat, 'planCare') && (
      <LinkButton kind="quiet" icon={Plus} to={pathFor(newMedicinePath, person)}>
        {t('action.add')}
      </LinkButton>
    );
  return (
    <PersonPage title={t('medicine.plural')} back="/" action={add}>
      {(person) => <Medicines person={person} />}
    </PersonPage>
  );
}
