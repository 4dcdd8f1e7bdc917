import './chart.css';
import type { ChartItem, ChartKind } from '@kith/shared/chart/entities';
import { sameItem, sameWords } from '@kith/shared/chart/same-item';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import type { PickListItem } from '@kith/shared/pick-lists/entities';
import { setFavourite } from '@kith/shared/pick-lists/mutations';
import { labelOf, searchItems } from '@kith/shared/pick-lists/search';
import { Star } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';
import { usePickList } from './use-pick-list.ts';

const fewSuggestions = 5;

const copyOf = (item: PickListItem): ChartItem => ({
  label: labelOf(item),
  coding: { system: item.system, code: item.code },
});

interface SuggestionProps {
  item: PickListItem;
  chosen: boolean;
  starred: boolean;
  onChoose(): void;
}

function Suggestion({ item, chosen, starred, onChoose }: SuggestionProps): ReactNode {
  const name = labelOf(item);
  return (
    <li className="row">
      <button type="button" className="row-main" aria-pressed={chosen} onClick={onChoose}>
        <bdi className="row-text">{name}</bdi>
        <bdi className="muted small">{item.code}</bdi>
      </button>
      <span className="row-control">
        <IconButton
          icon={Star}
          label={t('pickLists.favourite', { name })}
          aria-pressed={starred}
          onClick={() => saveOrSay(call(setFavourite, { pickListItemId: item.id, on: !starred }))}
        />
      </span>
    </li>
  );
}

interface Props {
  list: ChartKind;
  value: ChartItem;
  problem: string | undefined;
  onChange(value: ChartItem): void;
}

/** One box both searches the list and takes the user's own words, so it works before the list has arrived. */
export function ItemField({ list, value, problem, onChange }: Props): ReactNode {
  const { items = [], favourites = new Set<string>() } = usePickList(list) ?? {};
  const [all, setAll] = useState(false);
  const found = searchItems(items, value.label, favourites);
  const shown = all ? found : found.filter(({ id }, place) => place < fewSuggestions || favourites.has(id));
  const unlisted = value.label.trim() !== '' && found.length === 0;

  /** A code stays only with the words that it stands for. */
  function type(label: string): void {
    const listed = items.find((item) => sameWords(labelOf(item), label));
    onChange({ label, coding: listed ? copyOf(listed).coding : null });
  }

  return (
    <div className="stack tight">
      <TextField
        label={t('chart.item')}
        hint={
          value.coding ? t('chart.coded', value.coding) : t(unlisted ? 'chart.ownWords' : 'chart.itemHint')
        }
        limit={textLimits.line}
        value={value.label}
        problem={problem}
        onChange={type}
      />
      {shown.length > 0 && (
        <ul className="list suggestions" aria-label={t('chart.suggestions')}>
          {shown.map((item) => (
            <Suggestion
              key={item.id}
              item={item}
              chosen={sameItem(copyOf(item), value)}
              starred={favourites.has(item.id)}
              onChoose={() => onChange(copyOf(item))}
            />
          ))}
        </ul>
      )}
      {shown.length < found.length && (
        <Button kind="quiet" onClick={() => setAll(true)}>
          {t('chart.showAll', { count: found.length })}
        </Button>
      )}
    </div>
  );
}
