import { t } from '@kith/shared/messages/translate';
import type { Rule } from '@kith/shared/wearables/rules';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../../device/session.ts';
import { explainFailure } from '../../../network/api.ts';
import { useLoaded } from '../../../network/use-loaded.ts';
import { Button } from '../../../ui/button.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page } from '../../../ui/page.tsx';
import { toast } from '../../../ui/toast.tsx';
import { useQuestionnaires } from '../../check-ins/use-questionnaires.ts';
import { loadPeople } from '../named-people.ts';
import { RuleSheet } from './rule-sheet.tsx';
import { RulesTable } from './rules-table.tsx';

const load = () => Promise.all([api.manage.rules.list.query(), loadPeople()]);

export function RulesPage(): ReactNode {
  const loading = useLoaded(load);
  const questionnaires = useQuestionnaires() ?? [];
  const [editing, setEditing] = useState<{ stored?: Rule }>();

  function close(): void {
    setEditing(undefined);
    void loading.reload();
  }
  async function remove(rule: Rule): Promise<void> {
    await api.manage.rules.delete.mutate({ id: rule.id });
    const undo = (): Promise<void> =>
      api.manage.rules.save
        .mutate(rule)
        .then(loading.reload, (error: unknown) => toast(explainFailure(error)));
    toast(t('rules.deleted'), { label: t('action.undo'), run: undo });
    close();
  }
  const add = loading.value && (
    <Button kind="quiet" icon={Plus} onClick={() => setEditing({})}>
      {t('action.add')}
    </Button>
  );

  return (
    <Page title={t('rules.title')} back="/manage" action={add} wide>
      <Loaded from={loading}>
        {([rules, people]) => (
          <>
            <p className="muted">{t('rules.text')}</p>
            <RulesTable {...{ rules, people, questionnaires }} onEdit={(stored) => setEditing({ stored })} />
            {editing && (
              <RuleSheet {...editing} {...{ people, questionnaires }} onDelete={remove} onClose={close} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
