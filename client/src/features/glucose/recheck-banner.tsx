import { notificationId } from '@kith/shared/alerts/entities';
import { entryPath } from '@kith/shared/alerts/push-message';
import { say } from '@kith/shared/alerts/rules';
import { type Recheck, recheck } from '@kith/shared/glucose/entities';
import { ringOf } from '@kith/shared/glucose/recheck';
import { t } from '@kith/shared/messages/translate';
import { privateWords } from '@kith/shared/notifications/preferences';
import { AlarmClock } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useLocation } from 'wouter';
import { useStore } from '../../device/store.ts';
import { useKept } from '../../device/use-kept.ts';
import { useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useNow } from '../../ui/use-now.ts';
import { usePreferences } from '../notifications/use-preferences.ts';
import { personOnScreen } from '../people/person-page.tsx';
import { type CaredFor, pathFor, usePerson } from '../people/use-people.ts';
import { glucosePaths } from './paths.ts';
import { ring } from './ring.ts';
import { assessmentOnScreen } from './use-assessment.ts';

function Due({ timer, person }: { timer: Recheck; person: CaredFor }): ReactNode {
  const [path] = useLocation();
  const [shown, whose] = [useStore(assessmentOnScreen), useStore(personOnScreen)];
  const [rungFor, keepRungFor] = useKept<string>(`rung.${person.id}`);
  const { occurrence, title, body } = ringOf(timer, person);
  const { userId } = person.seat;
  const chosen = usePreferences();
  useEffect(() => {
    if (!chosen || timer.recordedBy !== userId || rungFor === timer.id) return;
    keepRungFor(timer.id);
    const data = { path: entryPath(recheck.name, timer.id), personId: person.id };
    const words = chosen.privateText ? privateWords(true) : { title: say(title), body: say(body) };
    ring(words.title, { body: words.body, tag: notificationId(occurrence, userId), data }).catch(
      () => undefined,
    );
  });
  if (whose === person.id && (shown || path === glucosePaths.record)) return null;
  return (
    <Notice tone="warning" icon={AlarmClock} role="alert">
      <div className="spread">
        <strong>{say(title)}</strong>
        <LinkButton to={pathFor(glucosePaths.assessment, person)}>{t('assessment.goOn')}</LinkButton>
      </div>
    </Notice>
  );
}

function Watch({ timer }: { timer: Recheck }): ReactNode {
  const person = usePerson(timer.personId);
  return useNow(1_000) >= Date.parse(timer.dueAt) && person && <Due timer={timer} person={person} />;
}

/** A timer that has run out shows on every screen of every member, and rings once for whoever started it. */
export function RecheckBanner(): ReactNode {
  return useRecords(recheck, { where: { endedAs: null } })?.map((timer) => (
    <Watch key={timer.id} timer={timer} />
  ));
}
