import { t } from '@kith/shared/messages/translate';
import { differing, pick, type Values } from '@kith/shared/model/merge';
import { can } from '@kith/shared/model/permission';
import { type HomeValues, homeSettings, noHome } from '@kith/shared/visits/places';
import { type ReactNode, useState } from 'react';
import { call, save } from '../../device/save.ts';
import type { Attempt } from '../../ui/form.tsx';
import { goBack } from '../../ui/page.tsx';
import { Facts } from '../../ui/section.tsx';
import { toast } from '../../ui/toast.tsx';
import { PersonPage } from '../people/person-page.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { HomeForm } from './home-form.tsx';
import { useHome } from './use-home.ts';
import { positionText } from './words.ts';

function Setting({ personId, stored }: { personId: string; stored: HomeValues }): ReactNode {
  const [seen] = useState(stored);
  async function submit(values: Values): Promise<Attempt> {
    const fields = differing(values, seen);
    const edit = { personId, changes: pick(values, fields), base: pick(seen, fields) };
    const attempt: Attempt = fields.length > 0 ? await save(call(homeSettings.set, edit)) : { ok: true };
    if (!attempt.ok) return attempt;
    toast(t('home.saved'));
    goBack('/team');
    return attempt;
  }
  return (
    <HomeForm
      personId={personId}
      initial={seen}
      draft={`${homeSettings.set.name}.${personId}`}
      submitLabel={t('action.save')}
      onSubmit={submit}
    />
  );
}

function PersonsHome({ person }: { person: CaredFor }): ReactNode {
  const stored = useHome(person.id);
  if (stored === undefined) return null;
  if (can(person.seat, 'editProfile')) return <Setting personId={person.id} stored={stored ?? noHome} />;
  if (!stored?.address && !stored?.position) return <p className="card muted">{t('home.none')}</p>;
  const facts = [
    { label: t('home.address'), value: stored.address },
    { label: t('home.position'), value: stored.position && positionText(stored.position) },
  ];
  return (
    <div className="card">
      <Facts facts={facts} />
    </div>
  );
}

export function HomeScreen(): ReactNode {
  return (
    <PersonPage title={t('home.title')} back="/team" focused>
      {(person) => <PersonsHome person={person} />}
    </PersonPage>
  );
}
