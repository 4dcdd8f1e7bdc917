import { t } from '@kith/shared/messages/translate';
import { memo, type ReactNode, use, useMemo } from 'react';
import type { Found } from '../../replica/query.ts';
import { formatDay, localDate } from '../../ui/format.ts';
import { ItemPlace, List } from '../../ui/list.tsx';
import { LongList, shortList } from '../../ui/long-list.tsx';
import { Section } from '../../ui/section.tsx';
import { EntryRow, timeOf } from '../entries/entry-row.tsx';

/** A day is drawn whole, so one with more entries than this is cut into parts, each under its heading. */
const partSize = 25;

interface Part {
  key: string;
  time: string;
  continued: boolean;
  entries: Found[];
}

const keyOf = ({ key }: Part): string => key;
const remOf = ({ entries }: Part): number => 2 + entries.length * 4.75;

function partsOf(entries: Found[]): Part[] {
  const days = Map.groupBy(entries, (found) => localDate(new Date(timeOf(found))));
  return [...days].flatMap(([date, all]) =>
    Array.from({ length: Math.ceil(all.length / partSize) }, (_, part) => ({
      key: `${date} ${part}`,
      time: `${date}T12:00`,
      continued: part > 0,
      entries: all.slice(part * partSize, (part + 1) * partSize),
    })),
  );
}

/** The place is the day's, and not its rows'. */
const unplaced = {};

const Rows = memo(function Rows({ entries }: { entries: Found[] }): ReactNode {
  return (
    <ItemPlace value={unplaced}>
      <List>
        {entries.map((found) => (
          <EntryRow key={found.entity + found.data.id} found={found} />
        ))}
      </List>
    </ItemPlace>
  );
});

function Day({ part: { time, continued, entries } }: { part: Part }): ReactNode {
  const day = formatDay(time);
  return (
    <div {...use(ItemPlace)}>
      <Section title={continued ? t('timeline.continued', { day }) : day}>
        <Rows entries={entries} />
      </Section>
    </div>
  );
}

/** Entries under the heading of their day. `onEnd` asks for earlier ones. */
export function Days({ entries, onEnd }: { entries: Found[]; onEnd?(): void }): ReactNode {
  const parts = useMemo(() => partsOf(entries), [entries]);
  return (
    <LongList
      name="timeline"
      as="div"
      className="stack"
      items={parts}
      keyOf={keyOf}
      remOf={remOf}
      gap={22}
      spare={1}
      whole={entries.length <= shortList}
      onEnd={onEnd}
    >
      {(part) => <Day part={part} />}
    </LongList>
  );
}
