import * as z from 'zod/mini';
import { languages, localePattern } from '../messages/languages.ts';
import { id, name, phone } from '../model/fields.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { account } from './entities.ts';

export const setAccountDetails = defineMutation({
  name: 'account.setDetails',
  args: z.object({ name, phone }),
  permission: 'ownAccount',
  effect: (tx, args) => tx.update(account, tx.actor.id, args),
});

export const arrangePeople = defineMutation({
  name: 'account.arrangePeople',
  args: z.object({ personOrder: z.array(id).check(z.maxLength(5_000)), defaultPersonId: z.nullable(id) }),
  permission: 'ownAccount',
  effect: (tx, args) => tx.update(account, tx.actor.id, args),
});

export const setLanguage = defineMutation({
  name: 'account.setLanguage',
  args: z.object({ language: z.nullable(z.enum(languages)) }),
  permission: 'ownAccount',
  effect: (tx, args) => tx.update(account, tx.actor.id, args),
});

export const reportLocale = defineMutation({
  name: 'account.reportLocale',
  args: z.object({ locale: z.nullable(z.string().check(z.regex(localePattern))) }),
  permission: 'ownAccount',
  quiet: true,
  effect: (tx, args) => tx.update(account, tx.actor.id, args),
});

export const accounts: Feature = {
  entities: [account],
  mutations: [setAccountDetails, arrangePeople, setLanguage, reportLocale],
};
