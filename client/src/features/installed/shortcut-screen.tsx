import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { Redirect, useLocation, useParams } from 'wouter';
import { device } from '../../device/device.ts';
import { useStore } from '../../device/store.ts';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { NoPeople } from '../people/no-people.tsx';
import { PersonCards } from '../people/person-cards.tsx';
import { pathFor, usePeople } from '../people/use-people.ts';
import { shortcuts } from './shortcuts.ts';

/** A shortcut names no person, and a guess could put a reading in the wrong record. */
export function ShortcutScreen(): ReactNode {
  const { name } = useParams();
  const [, navigate] = useLocation();
  const people = usePeople();
  const replica = useStore(device().replica);
  const shortcut = shortcuts.find((one) => one.name === name);
  if (!shortcut) return <Redirect to="/" replace />;

  const { label, form } = shortcut;
  const [first, second] = people ?? [];
  const moreMayCome = replica !== undefined && (replica.position?.phase ?? 'first') === 'first';
  if (first && !second && !moreMayCome) return <Redirect to={pathFor(form, first)} replace />;
  return (
    <Page title={t(label)} back="/">
      {people && !first && <NoPeople />}
      {people && first && (
        <Section title={t('install.whom')}>
          <PersonCards
            people={people}
            onChoose={(id) => navigate(pathFor(form, { id }), { replace: true })}
          />
        </Section>
      )}
    </Page>
  );
}
