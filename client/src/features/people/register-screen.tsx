import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { validate } from '@kith/shared/model/validate';
import { type Identity, likelyDuplicates } from '@kith/shared/people/duplicates';
import { colours } from '@kith/shared/people/entities';
import { registeringRoles, registerPerson } from '@kith/shared/people/mutations';
import { type ReactNode, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { call, newId, save } from '../../device/save.ts';
import { ChooseOne } from '../../ui/choices.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { Page } from '../../ui/page.tsx';
import { newVisitPath } from '../visits/paths.ts';
import { type Doubt, DuplicatesSheet, type Verdict } from './duplicates-sheet.tsx';
import { ProfileForm } from './profile-form.tsx';
import { pathFor, usePeople } from './use-people.ts';

export function RegisterScreen(): ReactNode {
  const [id] = useState(newId);
  const [, navigate] = useLocation();
  const toVisit = useSearchParams()[0].get('then') === 'visit';
  const people = usePeople() ?? [];
  const colour = colours.find((free) => !people.some((one) => one.colour === free));
  const mostlyClinician = people.filter(({ seat }) => seat.role === 'clinician').length > people.length / 2;
  const [chosenRole, setMyRole] = useState<(typeof registeringRoles)[number]>();
  const myRole = chosenRole ?? (mostlyClinician ? 'clinician' : 'carer');
  const [doubt, setDoubt] = useState<Doubt>();

  async function identify(typed: Identity): Promise<Verdict> {
    const matches = likelyDuplicates(typed, people);
    if (matches.length === 0) return 'new';
    const verdict = await new Promise<Verdict>((settle) => setDoubt({ matches, settle }));
    setDoubt(undefined);
    return verdict;
  }

  async function register(values: Values): Promise<Attempt> {
    const checked = validate(registerPerson.args, { ...values, id, myRole });
    if (!checked.ok) return checked;
    const { name, nickname = '', birthDate = null, phone = '' } = checked.value;
    const verdict = await identify({ name, nickname, birthDate, phone });
    if (verdict === 'back') return { ok: false, problems: [] };
    const attempt: Attempt =
      verdict === 'new' ? await save(call(registerPerson, checked.value)) : { ok: true };
    const next = toVisit && myRole !== 'recipient' ? newVisitPath : '/';
    if (attempt.ok) navigate(pathFor(next, verdict === 'new' ? { id } : verdict), { replace: true });
    return attempt;
  }

  return (
    <Page title={t('people.add')} back="/" focused>
      <ProfileForm
        personId={id}
        initial={{ colour }}
        draft="newPerson"
        submitLabel={t('people.addAction')}
        onSubmit={register}
      >
        <ChooseOne
          label={t('people.myRole')}
          options={registeringRoles.map((value) => ({ value, label: t(`people.iAm.${value}`) }))}
          value={myRole}
          onChange={setMyRole}
        />
      </ProfileForm>
      {doubt && <DuplicatesSheet {...doubt} />}
    </Page>
  );
}
