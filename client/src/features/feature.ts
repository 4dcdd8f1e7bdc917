import type { MessageKey } from '@kith/shared/messages/translate';
import type { Entity, Row } from '@kith/shared/model/entity';
import type { Values } from '@kith/shared/model/merge';
import type { Right } from '@kith/shared/model/roles';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import type { Shown } from '../device/use-records.ts';
import type { Tone } from '../ui/badge.tsx';
import type { Attempt } from '../ui/form.tsx';
import type { CaredFor } from './people/use-people.ts';

export interface Screen {
  path: string;
  component: ComponentType;
  /** It opens even while the history is hidden, because it shows none or hides it itself. */
  withoutHistory?: true;
}

/** One form serves a new entry, a correction, and "fix and resend". */
export interface FormProps<R> {
  personId: string;
  initial: Partial<R>;
  submitLabel: string;
  /** Keeps what is typed across a reload, under this name. */
  draft?: string;
  onSubmit(values: Values): Promise<Attempt>;
  children?: ReactNode;
}

/** How a field is put into words in a history, a conflict or the sync page. */
export interface FieldView<V = unknown> {
  label: MessageKey;
  /** Without this, the value is a user's text: it is searched, and a conflict in it can be merged by writing. */
  show?(value: NonNullable<V>, personId: string): ReactNode;
}

/** As much of a kind of record as the first script holds: its row in a list. */
export interface Outline<R extends Row = Row> {
  entity: Entity<R>;
  label: MessageKey;
  icon: LucideIcon;
  /** A kind that has this is in the timeline. */
  summary?(record: R): { title: ReactNode; text?: string; badges?: ReactNode; tone?: Tone };
  /** The timeline's filter for that kind shows this one too, and it has none of its own. */
  listedWith?: Entity;
  /** The top of its own screen. Without this, its fields are listed. It is in the outline only if it tells what to do about a danger. */
  Detail?(props: { record: Shown<R> }): ReactNode;
}

export const defineOutline = <R extends Row>(outline: Outline<R>): Outline<R> => outline;

/** How one kind of record appears. The timeline, the entry screen and the sync page are built from these. */
export interface Kind<R extends Row = Row> extends Outline<R> {
  fields: { [Field in keyof R]?: FieldView<R[Field]> };
  /** The fields that any further mutation of this kind carries, for showing it on the sync page. */
  fieldsIn?(args: Values): Values;
  /** A kind that no user makes or edits has none. */
  Form?(props: FormProps<R>): ReactNode;
}

/** The list holds kinds of every type, and each is only ever given rows of its own entity. */
export function defineKind<R extends Row>(kind: Kind<R>): Kind {
  return kind as Kind;
}

/** What the first screen needs of a feature. All that it imports is in the first script. */
export interface Feature {
  /** Only those on which a danger is recorded or dealt with, since they must never wait for a download. */
  urgentScreens?: Screen[];
  outlines?: Outline[];
  /** Small kinds that its forms read with `useRemembered`. They are kept fresh on every screen. */
  remembered?: Entity[];
  /** Rows of the Record button's sheet. */
  recordActions?: { label: MessageKey; icon: LucideIcon; right: Right; path: string }[];
  /** Cards on Today, in this order: what cannot wait, what is due, the latest values, and what comes after the news. */
  todayFirst?: ComponentType<{ person: CaredFor }>[];
  todayDue?: ComponentType<{ person: CaredFor }>[];
  today?: ComponentType<{ person: CaredFor }>[];
  todayAfterNews?: ComponentType<{ person: CaredFor }>[];
  /** Shown above every screen. */
  banners?: ComponentType[];
}

/** The rest of a feature, which loads on use. */
export interface Later {
  kinds?: Kind[];
  screens?: Screen[];
  /** Rows of More. One with a `right` shows to those who have it in some team. */
  more?: { label: MessageKey; icon: LucideIcon; path: string; group: MoreGroup; right?: Right }[];
}

export type MoreGroup = 'record' | 'team' | 'field' | 'settings';
