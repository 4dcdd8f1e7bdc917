import { registry } from '@kith/shared/features';
import { t } from '@kith/shared/messages/translate';
import type { Conflict } from '@kith/shared/model/core-entities';
import type { Editor } from '@kith/shared/model/edit-mutations';
import { can } from '@kith/shared/model/permission';
import { mayWrite } from '@kith/shared/model/reserved-fields';
import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import type { Shown } from '../../device/use-records.ts';
import { useNow } from '../../ui/use-now.ts';
import { EntryFiles } from '../attachments/entry-files.tsx';
import type { Kind, Outline } from '../feature.ts';
import { kindOf } from '../later-list.ts';
import type { CaredFor } from '../people/use-people.ts';
import { ConflictCard } from './conflict-card.tsx';
import { EntryActions } from './entry-actions.tsx';
import { EntryHistory } from './entry-history.tsx';
import { FieldValues } from './field-values.tsx';
import { Marks } from './marks.tsx';

export interface EntryProps {
  kind: Outline;
  record: Shown;
  person: CaredFor;
  deleted: boolean;
}

function inFull({ entity }: Outline): Kind {
  const kind = kindOf(entity.name);
  if (!kind) throw new Error(`${entity.name} has an outline but no kind`);
  return kind;
}

function Content({ kind, record, person, deleted }: EntryProps & { kind: Kind }): ReactNode {
  if (kind.Detail && !deleted) return <kind.Detail record={record} />;
  return (
    <div className="card stack">
      <FieldValues kind={kind} values={record} personId={person.id} />
      {!deleted && (
        <div className="inline">
          <Marks entity={kind.entity} record={record} />
        </div>
      )}
    </div>
  );
}

/** The kind's editor, if this user may change the record now. */
function useEditor({ kind, record, person }: EntryProps): Editor | undefined {
  const now = new Date(useNow()).toISOString();
  const known = registry.editors.get(kind.entity.name);
  return known && can(person.seat, known.right, { record, now }) ? known : undefined;
}

export function EntryConflicts(props: EntryProps & { conflicts: Conflict[] }): ReactNode {
  const { record, person, deleted, conflicts } = props;
  const kind = inFull(props.kind);
  const editor = useEditor(props);
  return conflicts.map((open) => (
    <ConflictCard
      key={open.id}
      {...{ kind, record, deleted }}
      conflict={open}
      mayResolve={editor !== undefined && mayWrite(person.seat, editor, [open.field])}
    />
  ));
}

/** What an entry says, the ways to change it, and how it has been changed. */
export function RestOfEntry(props: EntryProps & { withContent: boolean }): ReactNode {
  const { record, person, deleted, withContent } = props;
  const kind = inFull(props.kind);
  const editor = useEditor(props);
  return (
    <>
      {withContent && <Content {...props} kind={kind} />}
      {editor && <EntryActions {...{ kind, record, person, deleted }} editor={editor} />}
      {!editor && registry.editors.get(kind.entity.name)?.right === 'correctEntry' && (
        <p className="muted small">
          {t(record.recordedBy === person.seat.userId ? 'refusal.tooLate' : 'refusal.notYours')}
        </p>
      )}
      {!deleted && <EntryFiles entity={kind.entity.name} record={record} person={person} />}
      <EntryHistory kind={kind} record={record} seat={person.seat} editor={deleted ? undefined : editor} />
    </>
  );
}

/** A record that is in no list, such as a setting, has no outline in the first script. */
export function UnlistedEntry({ entity, page }: { entity: string; page(kind: Kind): ReactNode }): ReactNode {
  const kind = kindOf(entity);
  return kind ? page(kind) : <Redirect to="/" replace />;
}
