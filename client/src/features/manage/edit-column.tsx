import { t } from '@kith/shared/messages/translate';
import { Button } from '../../ui/button.tsx';
import type { Column } from '../../ui/table.tsx';

/** `labelOf` is what a screen reader says for a row's button. */
export function editColumn<R>(labelOf: (row: R) => string, onEdit: (row: R) => void): Column<R> {
  return {
    label: t('action.edit'),
    actions: true,
    cell: (row) => (
      <Button kind="quiet" aria-label={labelOf(row)} onClick={() => onEdit(row)}>
        {t('action.edit')}
      </Button>
    ),
  };
}
