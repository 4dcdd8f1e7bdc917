import type { Audience } from '@kith/shared/manage/access';
import type { MessageKey } from '@kith/shared/messages/translate';
import {
  Archive,
  Building2,
  CalendarRange,
  ClipboardList,
  Gauge,
  HeartHandshake,
  KeyRound,
  Layers,
  ListPlus,
  type LucideIcon,
  MessageSquareText,
  ScrollText,
  Send,
  Settings,
  UserMinus,
  Users,
  Watch,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { onUse } from '../../ui/on-use.tsx';
import { ProgrammesPage, QuestionnairesPage } from '../check-ins/manage-pages.ts';

export const groups = ['people', 'care', 'server'] as const;

export interface ManagePage {
  /** It has every address under this one too, and draws its own `Page`. */
  path: string;
  label: MessageKey;
  about: MessageKey;
  icon: LucideIcon;
  group: (typeof groups)[number];
  audience: Audience;
  component: ComponentType;
}

export const pages: ManagePage[] = [
  {
    path: '/manage/accounts',
    label: 'accountAdmin.title',
    about: 'accountAdmin.about',
    icon: Users,
    group: 'people',
    audience: 'admins',
    component: onUse(async () => (await import('./accounts/page.tsx')).AccountsPage),
  },
  {
    path: '/manage/people',
    label: 'teamAdmin.title',
    about: 'teamAdmin.about',
    icon: HeartHandshake,
    group: 'people',
    audience: 'admins',
    component: onUse(async () => (await import('./people/page.tsx')).PeoplePage),
  },
  {
    path: '/manage/removals',
    label: 'removals.title',
    about: 'removals.about',
    icon: UserMinus,
    group: 'people',
    audience: 'admins',
    component: onUse(async () => (await import('./removals/page.tsx')).RemovalsPage),
  },
  {
    path: '/manage/feedback',
    label: 'feedback.title',
    about: 'feedback.about',
    icon: MessageSquareText,
    group: 'people',
    audience: 'admins',
    component: onUse(async () => (await import('./feedback/page.tsx')).FeedbackPage),
  },
  {
    path: '/manage/ranges',
    label: 'serverRanges.title',
    about: 'serverRanges.about',
    icon: Gauge,
    group: 'care',
    audience: 'admins',
    component: onUse(async () => (await import('./ranges/page.tsx')).RangesPage),
  },
  {
    path: '/manage/periods',
    label: 'periods.title',
    about: 'periods.about',
    icon: CalendarRange,
    group: 'care',
    audience: 'admins',
    component: onUse(async () => (await import('./periods/page.tsx')).PeriodsPage),
  },
  {
    path: '/manage/facilities',
    label: 'facilities.title',
    about: 'facilities.about',
    icon: Building2,
    group: 'care',
    audience: 'admins',
    component: onUse(async () => (await import('./facilities/page.tsx')).FacilitiesPage),
  },
  {
    path: '/manage/pick-lists',
    label: 'pickLists.title',
    about: 'pickLists.about',
    icon: ListPlus,
    group: 'care',
    audience: 'admins',
    component: onUse(async () => (await import('./pick-lists/page.tsx')).PickListsPage),
  },
  {
    path: '/manage/questionnaires',
    label: 'manage.questionnaires',
    about: 'manage.questionnaires.about',
    icon: ClipboardList,
    group: 'care',
    audience: 'clinicians',
    component: QuestionnairesPage,
  },
  {
    path: '/manage/programmes',
    label: 'manage.programmes',
    about: 'manage.programmes.about',
    icon: Layers,
    group: 'care',
    audience: 'clinicians',
    component: ProgrammesPage,
  },
  {
    path: '/manage/rules',
    label: 'rules.title',
    about: 'rules.about',
    icon: Watch,
    group: 'care',
    audience: 'admins',
    component: onUse(async () => (await import('./rules/page.tsx')).RulesPage),
  },
  {
    path: '/manage/deliveries',
    label: 'deliveries.title',
    about: 'deliveries.about',
    icon: Send,
    group: 'server',
    audience: 'admins',
    component: onUse(async () => (await import('./deliveries/page.tsx')).DeliveriesPage),
  },
  {
    path: '/manage/api-keys',
    label: 'apiKeys.title',
    about: 'apiKeys.about',
    icon: KeyRound,
    group: 'server',
    audience: 'admins',
    component: onUse(async () => (await import('./api-keys/page.tsx')).ApiKeysPage),
  },
  {
    path: '/manage/audit',
    label: 'audit.title',
    about: 'audit.about',
    icon: ScrollText,
    group: 'server',
    audience: 'admins',
    component: onUse(async () => (await import('./audit/page.tsx')).AuditPage),
  },
  {
    path: '/manage/backups',
    label: 'backups.title',
    about: 'backups.about',
    icon: Archive,
    group: 'server',
    audience: 'admins',
    component: onUse(async () => (await import('./backups/page.tsx')).BackupsPage),
  },
  {
    path: '/manage/settings',
    label: 'serverSettings.title',
    about: 'serverSettings.about',
    icon: Settings,
    group: 'server',
    audience: 'admins',
    component: onUse(async () => (await import('./settings-page.tsx')).SettingsPage),
  },
];
