import './import.css';
import { dataImport, newIn } from '@kith/shared/import/entities';
import type { Plan } from '@kith/shared/import/plan';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { shortName } from '@kith/shared/people/entities';
import { CloudDownload, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { device } from '../../../device/device.ts';
import { useStore, useStoreIs } from '../../../device/store.ts';
import { useRecord } from '../../../device/use-records.ts';
import { forgetShared } from '../../../files/shared-files.ts';
import { Button } from '../../../ui/button.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { PersonPage } from '../../people/person-page.tsx';
import type { CaredFor } from '../../people/use-people.ts';
import { handedOver } from '../handed-over.ts';
import { ChooseFile } from './choose-file.tsx';
import { ImportDetail } from './detail.tsx';
import { ImportFlow } from './flow.ts';
import { PastImports } from './past-imports.tsx';
import { PreviewStep } from './preview.tsx';
import { QuestionStep } from './question.tsx';
import { Step } from './step.tsx';

interface Props {
  person: CaredFor;
  flow: ImportFlow;
}

function Start({ person, flow }: Props): ReactNode {
  const replica = useStore(device().replica);
  if (!replica) return null;
  if ((replica.position?.phase ?? 'first') === 'first') {
    return (
      <Notice tone="caution" icon={CloudDownload} title={t('importing.incomplete')} role="status">
        {t('importing.incompleteText')}
      </Notice>
    );
  }
  return (
    <>
      {can(person.seat, 'recordReadings') ? (
        <ChooseFile onFile={(file) => flow.open(file, person.timeZone)} />
      ) : (
        <Notice tone="neutral" icon={Info}>
          {t('importing.notAllowed')}
        </Notice>
      )}
      <PastImports personId={person.id} />
    </>
  );
}

function Done({ person, flow, plan }: Props & { plan: Plan }): ReactNode {
  const record = useRecord(dataImport, plan.id);
  const title = t(record?.undoneAt ? 'importing.undone' : 'importing.done', {
    count: record?.added ?? newIn(plan.counts),
    name: shortName(person),
  });
  return (
    <Step title={title}>
      {record && <ImportDetail record={record} />}
      <Button onClick={flow.cancel}>{t('importing.another')}</Button>
    </Step>
  );
}

/** A shared file is read as a chosen one is: only once there is a whole record to compare it with. */
function useHandedOver({ id, timeZone }: CaredFor, flow: ImportFlow): void {
  const handed = useStore(handedOver);
  const whole = useStoreIs(device().replica, (status) => (status?.position?.phase ?? 'first') !== 'first');
  useEffect(() => {
    if (handed?.personId !== id || !whole) return;
    handedOver.set(undefined);
    flow.open(handed.file, timeZone);
    void Promise.allSettled([forgetShared(device().account.id)]);
  }, [handed, whole, id, timeZone, flow]);
}

function CurrentStep({ person, flow }: Props): ReactNode {
  const stage = useStore(flow.stage);
  switch (stage.at) {
    case 'choose':
      return <Start person={person} flow={flow} />;
    case 'question':
      return <QuestionStep question={stage.question} onAnswer={flow.answer} onCancel={flow.cancel} />;
    case 'preview':
      return <PreviewStep person={person} flow={flow} {...stage} />;
    case 'done':
      return <Done person={person} flow={flow} plan={stage.plan} />;
    case 'refused':
      return (
        <Step key={stage.at} title={t('importing.refused')}>
          <Notice tone="warning" icon={TriangleAlert} title={flow.fileName} role="alert">
            {stage.message}
          </Notice>
          <div className="actions">
            {flow.hasAnswers && <Button onClick={flow.askAgain}>{t('importing.answerAgain')}</Button>}
            <Button kind="primary" onClick={flow.cancel}>
              {t('importing.another')}
            </Button>
          </div>
        </Step>
      );
    default:
      return (
        <Step title={t(`importing.${stage.at}`)}>
          <div className="card stack tight">
            <bdi>{flow.fileName}</bdi>
            <progress value={stage.share} aria-label={t(`importing.${stage.at}`)} />
          </div>
          {stage.at !== 'saving' && <Button onClick={flow.cancel}>{t('action.cancel')}</Button>}
        </Step>
      );
  }
}

function Importing({ person }: { person: CaredFor }): ReactNode {
  const [flow] = useState(() => new ImportFlow(person.id));
  const { at } = useStore(flow.stage);
  useEffect(() => flow.cancel, [flow]);
  useHandedOver(person, flow);
  return (
    <>
      <CurrentStep person={person} flow={flow} />
      <span hidden data-unsaved={!['choose', 'done', 'refused'].includes(at)} />
    </>
  );
}

export function ImportScreen(): ReactNode {
  return (
    <PersonPage title={t('importing.title')} back="/more">
      {(person) => <Importing person={person} />}
    </PersonPage>
  );
}
