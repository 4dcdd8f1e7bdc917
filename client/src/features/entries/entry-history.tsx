import { t } from '@kith/shared/messages/translate';
import { type History, history, type TeamMember } from '@kith/shared/model/core-entities';
import type { Editor } from '@kith/shared/model/edit-mutations';
import { type Row, textOf } from '@kith/shared/model/entity';
import { differing } from '@kith/shared/model/merge';
import { mayWrite } from '@kith/shared/model/reserved-fields';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { UnsentBadge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { formatMoment } from '../../ui/format.ts';
import { Section } from '../../ui/section.tsx';
import type { Kind } from '../feature.ts';
import { FieldValue } from './field-values.tsx';

interface Props {
  kind: Kind;
  record: Row;
  seat: TeamMember;
  /** Given where this user may change the record now. */
  editor: Editor | undefined;
}

function Step({ kind, record, seat, editor, step }: Props & { step: Shown<History> }): ReactNode {
  const { personId, before, after } = step;
  // Undoing is one more edit, and is offered while nothing has changed those fields since.
  const undoable =
    editor &&
    step.action === 'edited' &&
    Object.keys(after).every((field) => field in editor.fields) &&
    differing(after, record).length === 0 &&
    mayWrite(seat, editor, Object.keys(after));
  const undo = (): unknown =>
    editor && saveOrSay(call(editor.edit, { id: record.id, personId, changes: before, base: after }));
  return (
    <li className="stack tight">
      <div className="spread">
        <div>
          <p className="inline">
            <strong>{t(`history.${step.action}`, { name: step.recordedByName })}</strong>
            <UnsentBadge record={step} />
          </p>
          <p className="muted small">{formatMoment(step.savedAt)}</p>
        </div>
        {undoable && (
          <Button kind="quiet" icon={Undo2} onClick={undo}>
            {t('action.undo')}
          </Button>
        )}
      </div>
      {Object.entries(kind.fields).map(
        ([field, view]) =>
          view &&
          field in after && (
            <dl key={field} className="halves change small">
              <div>
                <dt>{t('history.before', { field: t(view.label) })}</dt>
                <dd>
                  <FieldValue {...{ kind, field, personId }} value={before[field]} />
                </dd>
              </div>
              <div>
                <dt>{t('history.after')}</dt>
                <dd>
                  <FieldValue {...{ kind, field, personId }} value={after[field]} />
                </dd>
              </div>
            </dl>
          ),
      )}
    </li>
  );
}

export function EntryHistory(props: Props): ReactNode {
  const { kind, record } = props;
  const steps = useRecords(history, { where: { recordId: record.id, entity: kind.entity.name } }) ?? [];
  const [savedAt, receivedAt] = [textOf(record, 'savedAt'), textOf(record, 'receivedAt')];
  return (
    <Section title={t('history.title')}>
      <ol className="list steps">
        {steps
          .toSorted((a, b) => b.version - a.version)
          .map((step) => (
            <Step key={step.id} {...props} step={step} />
          ))}
        <li>
          <strong>
            {t(textOf(record, 'importId') ? 'importing.by' : 'history.recorded', {
              name: textOf(record, 'recordedByName') ?? '',
            })}
          </strong>
          {savedAt && <p className="muted small">{t('history.savedAt', { when: formatMoment(savedAt) })}</p>}
          <p className="muted small">
            {receivedAt
              ? t('history.receivedAt', { when: formatMoment(receivedAt) })
              : t('history.notReceived')}
          </p>
        </li>
      </ol>
    </Section>
  );
}
