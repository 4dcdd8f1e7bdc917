import { entryPath } from '@kith/shared/alerts/push-message';
import { type MessageKey, t } from '@kith/shared/messages/translate';
import { deriveId } from '@kith/shared/model/derive-id';
import type { Entity } from '@kith/shared/model/entity';
import type { Values } from '@kith/shared/model/merge';
import type { Mutation } from '@kith/shared/model/mutation';
import { can } from '@kith/shared/model/permission';
import type { Right } from '@kith/shared/model/roles';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { newId, save } from '../../device/save.ts';
import { ChooseMany } from '../../ui/choices.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { goBack } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import type { draftFiles } from '../attachments/draft-files.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { personOption } from '../people/person-switcher.tsx';
import { type CaredFor, usePeople } from '../people/use-people.ts';
import { IfMayRecord } from '../visits/may-record.tsx';
import type { AlertingFormProps } from './entry-form.tsx';

interface Props {
  title: MessageKey;
  mutation: Mutation;
  /** Given for a kind that can alert: an entry that does opens its own screen, which says who has been told. */
  entity?: Entity;
  right: Right;
  Form(props: AlertingFormProps<Record<string, never>>): ReactNode;
  /** Offers to add it for other people too. */
  several?: true;
  /** Given for a kind whose form takes photos and documents. */
  files?: typeof draftFiles;
  /** Fits the values to each further person. */
  adapt?(values: Values, person: CaredFor): Values;
}

function ForPeople({
  person,
  mutation,
  entity,
  right,
  Form,
  several,
  adapt,
  files,
}: Props & { person: CaredFor }): ReactNode {
  const [id] = useState(newId);
  const [, navigate] = useLocation();
  const others = (usePeople() ?? []).filter(
    (other) => several && other.id !== person.id && can(other.seat, right),
  );
  const [also, setAlso] = useState<string[]>([]);
  const draft = `${mutation.name}.${person.id}`;

  async function submit(values: Values, alerts?: boolean): Promise<Attempt> {
    const copies = others
      .filter((other) => also.includes(other.id))
      .map((other) => ({
        ...(adapt?.(values, other) ?? values),
        id: deriveId(id, other.id),
        personId: other.id,
      }));
    const attempt = await save(
      ...[{ ...values, id, personId: person.id }, ...copies].map((args) => ({ mutation, args, alerts })),
    );
    if (!attempt.ok) return attempt;
    const attached = files?.attach(draft, mutation.creates?.name ?? '', [
      { id, personId: person.id },
      ...copies,
    ]);
    // An alert's screen never waits for a file.
    if (alerts && entity) navigate(entryPath(entity.name, id), { replace: true });
    else {
      if ((await attached) !== false) toast(t('entry.savedFor', { count: copies.length + 1 }));
      goBack('/');
    }
    return attempt;
  }

  return (
    <Form personId={person.id} initial={{}} draft={draft} submitLabel={t('action.save')} onSubmit={submit}>
      {files && <files.Field draft={draft} personId={person.id} />}
      {others.length > 0 && (
        <ChooseMany
          label={t('entry.alsoFor')}
          options={others.map(personOption)}
          values={also}
          onChange={setAlso}
        />
      )}
    </Form>
  );
}

/** A new entry for one person or several. Each gets a record of their own, seen only by their team. */
export function NewEntryScreen(props: Props): ReactNode {
  return (
    <PersonPage title={t(props.title)} back="/" focused>
      {(person) => {
        const form = <ForPeople {...props} person={person} />;
        if (props.right === 'recordReadings') return <IfMayRecord person={person}>{form}</IfMayRecord>;
        return can(person.seat, props.right) ? form : <p>{t('refusal.notAllowed')}</p>;
      }}
    </PersonPage>
  );
}
