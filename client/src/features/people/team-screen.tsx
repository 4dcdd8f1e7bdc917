import { entryPath } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import { personNamedBy } from '@kith/shared/model/dependencies';
import { can } from '@kith/shared/model/permission';
import { rights } from '@kith/shared/model/roles';
import { shortName } from '@kith/shared/people/entities';
import { cancelInvitation, removeMember, setAlertsOptIn } from '@kith/shared/people/mutations';
import { BellRing, BookHeart, CloudUpload, IdCard, QrCode, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { useOutbox } from '../../device/use-outbox.ts';
import type { Outbox } from '../../outbox/outbox.ts';
import { Avatar } from '../../ui/avatar.tsx';
import { Badge, UnsentBadge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CallLink } from '../../ui/call-link.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Section } from '../../ui/section.tsx';
import { ownCardPath } from '../cards/paths.ts';
import { chartPath } from '../chart/paths.ts';
import { RequestBadge } from '../removals/own-request.tsx';
import { HomeRow } from '../visits/home-row.tsx';
import { AdminBadge, OwnAdminSeat, roleName } from './admin-seat.tsx';
import { InviteSheet } from './invite-sheet.tsx';
import { MemberSheet } from './member-sheet.tsx';
import { OpenInvitations } from './open-invitations.tsx';
import { PersonPage } from './person-page.tsx';
import { type CaredFor, pathFor } from './use-people.ts';

async function teamsWithUnsentRemovals(outbox: Outbox): Promise<unknown[]> {
  const waiting = await outbox.list('waiting');
  return waiting
    .filter(({ name }) => name === removeMember.name || name === cancelInvitation.name)
    .map(({ args }) => personNamedBy(args));
}

function Members({ person }: { person: CaredFor }): ReactNode {
  const [openId, setOpenId] = useState<string>();
  const open = person.team.find(({ id }) => id === openId);
  return (
    <>
      <List>
        {person.team.map((member) => (
          <Row
            key={member.id}
            picture={<Avatar name={member.name} />}
            title={member === person.seat ? t('team.you', { name: member.name }) : member.name}
            detail={[roleName(member), member.disabled && t('accountAdmin.seatDisabled'), member.phone]
              .filter(Boolean)
              .join(' · ')}
            badges={
              <>
                <AdminBadge seat={member} />
                <RequestBadge member={member} />
                {!member.disabled && can(member, 'alertedFirst') && (
                  <Badge tone="accent" icon={BellRing}>
                    {t('team.alertedFirst')}
                  </Badge>
                )}
                <UnsentBadge record={member} />
              </>
            }
            onClick={() => setOpenId(member.id)}
            after={
              member.phone && member !== person.seat && <CallLink name={member.name} phone={member.phone} />
            }
          />
        ))}
      </List>
      {open && <MemberSheet person={person} member={open} onClose={() => setOpenId(undefined)} />}
    </>
  );
}

function Team({ person }: { person: CaredFor }): ReactNode {
  const [inviting, setInviting] = useState(false);
  const { seat, team, emergencyContacts } = person;
  const removing = useOutbox(teamsWithUnsentRemovals);
  const invite = can(seat, 'invite') && (
    <Button kind="quiet" icon={UserPlus} onClick={() => setInviting(true)}>
      {t('invite.action')}
    </Button>
  );
  const optIn = (alertsOptIn: boolean): unknown =>
    saveOrSay(call(setAlertsOptIn, { personId: person.id, alertsOptIn }));
  return (
    <>
      <OwnAdminSeat person={person} />
      <List>
        <Row
          picture={<Tile icon={IdCard} />}
          title={t('person.profile')}
          detail={t('person.profileHint')}
          badges={<UnsentBadge record={person} />}
          to={entryPath('person', person.id)}
        />
        <Row
          picture={<Tile icon={BookHeart} />}
          title={t('chart.title')}
          detail={t('chart.about')}
          to={pathFor(chartPath, person)}
        />
        <Row
          picture={<Tile icon={QrCode} />}
          title={t('qrCard.title')}
          detail={t('qrCard.hint')}
          to={pathFor(ownCardPath, person)}
        />
        <HomeRow personId={person.id} />
      </List>
      <Section title={t('team.members')} action={invite}>
        {removing?.includes(person.id) && (
          <Notice tone="caution" icon={CloudUpload}>
            {t('team.unsentRemoval')}
          </Notice>
        )}
        <Members person={person} />
        {team.length === 1 && <p className="muted small">{t('team.alone')}</p>}
        {rights.alertedFirst[seat.role] === 'optIn' && (
          <Checkbox
            label={t('team.optIn', { name: shortName(person) })}
            checked={seat.alertsOptIn}
            onChange={optIn}
          />
        )}
      </Section>
      <OpenInvitations person={person} />
      {emergencyContacts.length > 0 && (
        <Section title={t('person.emergencyContacts')}>
          <List>
            {emergencyContacts.map(({ name, phone }) => (
              <Row
                key={name + phone}
                title={name}
                detail={phone}
                after={<CallLink name={name} phone={phone} />}
              />
            ))}
          </List>
        </Section>
      )}
      {inviting && <InviteSheet person={person} onClose={() => setInviting(false)} />}
    </>
  );
}

export function TeamScreen(): ReactNode {
  return <PersonPage title={t('nav.team')}>{(person) => <Team person={person} />}</PersonPage>;
}
