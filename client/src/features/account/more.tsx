import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { RefreshCw, Wrench } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { device } from '../../device/device.ts';
import { Avatar } from '../../ui/avatar.tsx';
import { ChooseOne } from '../../ui/choices.tsx';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import type { MoreGroup } from '../feature.ts';
import { LanguageSetting } from '../language/setting.tsx';
import { laterParts } from '../later-list.ts';
import { useMayManage } from '../manage/use-may-manage.ts';
import { usePeople } from '../people/use-people.ts';
import { DetailsSheet } from './details-sheet.tsx';
import { SignOutButton } from './sign-out-button.tsx';
import { applyTheme, currentTheme, type Theme, themes } from './theme.ts';
import { useAccount } from './use-account.ts';

function Links({ group }: { group: MoreGroup }): ReactNode {
  const people = usePeople() ?? [];
  return laterParts
    .flatMap((feature) => feature.more ?? [])
    .filter((link) => link.group === group)
    .filter(({ right }) => !right || people.some(({ seat }) => can(seat, right)))
    .map(({ label, icon, path }) => (
      <Row
        key={path}
        picture={<Tile icon={icon} tone={group === 'settings' ? 'neutral' : 'accent'} />}
        title={t(label)}
        to={path}
      />
    ));
}

export function More(): ReactNode {
  const account = useAccount();
  const { name, email } = account ?? device().account;
  const mayManage = useMayManage();
  const [editing, setEditing] = useState(false);
  const [theme, setTheme] = useState(currentTheme);
  function chooseTheme(chosen: Theme): void {
    setTheme(chosen);
    applyTheme(chosen);
  }

  return (
    <Page title={t('nav.more')}>
      <List>
        <Row picture={<Avatar name={name} />} title={name} detail={email} onClick={() => setEditing(true)} />
      </List>
      {(['record', 'team', 'field'] as const).map((group) => (
        <Section key={group} title={t(`more.${group}`)}>
          <List>
            <Links group={group} />
          </List>
        </Section>
      ))}
      <Section title={t('more.settings')}>
        <List>
          <Links group="settings" />
          <Row picture={<Tile icon={RefreshCw} tone="neutral" />} title={t('sync.title')} to="/sync" />
          {mayManage?.('clinicians') && (
            <Row picture={<Tile icon={Wrench} tone="neutral" />} title={t('manage.title')} to="/manage" />
          )}
        </List>
      </Section>
      <ChooseOne
        label={t('more.appearance')}
        options={themes.map((value) => ({ value, label: t(`theme.${value}`) }))}
        value={theme}
        onChange={chooseTheme}
      />
      <LanguageSetting />
      <SignOutButton />
      <p className="muted small">{t('app.disclaimer')}</p>
      {editing && account && <DetailsSheet account={account} onClose={() => setEditing(false)} />}
    </Page>
  );
}
