import { t } from '@kith/shared/messages/translate';
import type { Likeness } from '@kith/shared/people/duplicates';
import type { Person } from '@kith/shared/people/entities';
import { Equal } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar } from '../../ui/avatar.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { List, Row } from '../../ui/list.tsx';
import { Sheet } from '../../ui/sheet.tsx';
import { particulars } from './person-cards.tsx';

/** The person whose record is the one that was meant, `new` for none of them, or `back` to the form. */
export type Verdict = Person | 'new' | 'back';

export interface Doubt {
  matches: { person: Person; alike: Likeness[] }[];
  settle(verdict: Verdict): void;
}

export function DuplicatesSheet({ matches, settle }: Doubt): ReactNode {
  return (
    <Sheet title={t('duplicate.title')} onClose={() => settle('back')} light>
      <p>{t('duplicate.text', { count: matches.length })}</p>
      <List>
        {matches.map(({ person, alike }) => (
          <Row
            key={person.id}
            picture={<Avatar name={person.name} colour={person.colour} />}
            title={person.name}
            badges={alike.map((likeness) => (
              <Badge key={likeness} tone="caution" icon={Equal}>
                {t(`duplicate.alike.${likeness}`)}
              </Badge>
            ))}
            detail={particulars(person)}
            onClick={() => settle(person)}
          />
        ))}
      </List>
      <div className="actions">
        <Button onClick={() => settle('back')}>{t('duplicate.back')}</Button>
        <Button onClick={() => settle('new')}>{t('duplicate.someoneElse')}</Button>
      </div>
    </Sheet>
  );
}
