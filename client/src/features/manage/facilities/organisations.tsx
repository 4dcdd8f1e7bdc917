import './organisations.css';
import type { Facility, Organisation } from '@kith/shared/facilities/entities';
import type { Placed } from '@kith/shared/facilities/tree';
import { t } from '@kith/shared/messages/translate';
import { Network, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../../../ui/button.tsx';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { Section } from '../../../ui/section.tsx';
import { OrganisationSheet } from './organisation-sheet.tsx';

interface Props {
  tree: Placed[];
  facilities: Facility[];
}

function Branches({
  parentId,
  ...props
}: Props & { parentId: string | null; onEdit(stored: Organisation): void }): ReactNode {
  const { tree, facilities, onEdit } = props;
  const own = tree.map(({ organisation }) => organisation).filter((one) => one.parentId === parentId);
  if (own.length === 0) return null;
  return (
    <ul>
      {own.map((one) => (
        <li key={one.id}>
          <div className="with-button">
            <div className="row-text">
              <bdi className="row-title">{one.name}</bdi>
              <span className="muted small">
                {t('facilities.count', {
                  count: facilities.filter(({ organisationId }) => organisationId === one.id).length,
                })}
              </span>
            </div>
            <Button
              kind="quiet"
              aria-label={t('facilities.editNamed', { name: one.name })}
              onClick={() => onEdit(one)}
            >
              {t('action.edit')}
            </Button>
          </div>
          <Branches {...props} parentId={one.id} />
        </li>
      ))}
    </ul>
  );
}

export function Organisations({ tree, facilities }: Props): ReactNode {
  const [editing, setEditing] = useState<{ stored?: Organisation }>();
  const add = (
    <Button kind="quiet" icon={Plus} onClick={() => setEditing({})}>
      {t('facilities.addOrganisation')}
    </Button>
  );
  return (
    <Section title={t('facilities.organisations')} action={add}>
      {tree.length === 0 ? (
        <EmptyState
          icon={Network}
          title={t('facilities.noOrganisations')}
          text={t('facilities.organisationFirst')}
        />
      ) : (
        <div className="card organisations">
          <Branches {...{ tree, facilities }} parentId={null} onEdit={(stored) => setEditing({ stored })} />
        </div>
      )}
      {editing && <OrganisationSheet {...editing} tree={tree} onClose={() => setEditing(undefined)} />}
    </Section>
  );
}
