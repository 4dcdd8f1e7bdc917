import { newApiKey } from '@kith/shared/manage/api-keys';
import { id } from '@kith/shared/model/fields';
import { settingChanges } from '@kith/shared/settings/entities';
import { rule } from '@kith/shared/wearables/rules';
import * as z from 'zod/mini';
import { createKey, listKeys, revokeKey } from '../api/keys.ts';
import { auditRouter } from '../audit/router.ts';
import { backupsRouter } from '../backup/router.ts';
import { channels } from '../delivery/channels.ts';
import { erasureRouter } from '../erasure/router.ts';
import { facilitiesRouter, organisationsRouter } from '../features/facilities/router.ts';
import { feedbackRouter } from '../features/feedback/router.ts';
import { periodsRouter } from '../features/periods/router.ts';
import { pickListsRouter } from '../features/pick-lists/router.ts';
import { rangesRouter } from '../features/ranges/router.ts';
import { removalsRouter } from '../features/removals/router.ts';
import { admin, freshAdmin, input, router } from '../http/trpc.ts';
import { accountsRouter } from './accounts/router.ts';
import { readDashboard } from './dashboard.ts';
import { listPeople } from './people.ts';
import { deleteRule, listRules, saveRule } from './rules.ts';
import { secretStates } from './secret-states.ts';
import { changeSettings, readSyncSettings } from './settings.ts';
import { teamsRouter } from './teams/router.ts';

const byId = input(z.object({ id }));

export const manageRouter = router({
  people: admin.query(({ ctx }) => listPeople(ctx.services.store.pool)),
  deliveries: admin.query(({ ctx }) => readDashboard(ctx.services)),
  accounts: accountsRouter,
  teams: teamsRouter,
  removals: removalsRouter,
  erasure: erasureRouter,
  audit: auditRouter,
  feedback: feedbackRouter,
  periods: periodsRouter,
  organisations: organisationsRouter,
  facilities: facilitiesRouter,
  pickLists: pickListsRouter,
  ranges: rangesRouter,
  backups: backupsRouter,

  settings: router({
    read: admin.query(async ({ ctx: { services } }) => ({
      values: await readSyncSettings(services.store.pool),
      channels: channels.map(({ name }) => ({ channel: name, setUp: services.senders.has(name) })),
      secrets: secretStates(services.settings),
    })),
    change: freshAdmin
      .input(input(settingChanges))
      .mutation(({ ctx, input }) => changeSettings(ctx.services.store, ctx.account, input)),
  }),

  keys: router({
    list: admin.query(({ ctx }) => listKeys(ctx.services.store.pool)),
    create: freshAdmin.input(input(newApiKey)).mutation(async ({ ctx, input }) => ({
      token: await createKey(ctx.services.store, input, ctx.account),
    })),
    revoke: freshAdmin
      .input(byId)
      .mutation(({ ctx, input }) => revokeKey(ctx.services.store, input.id, ctx.account)),
  }),

  rules: router({
    list: admin.query(({ ctx }) => listRules(ctx.services.store.pool)),
    save: admin
      .input(input(rule))
      .mutation(({ ctx, input }) => saveRule(ctx.services.store, input, ctx.account)),
    delete: admin
      .input(byId)
      .mutation(({ ctx, input }) => deleteRule(ctx.services.store, input.id, ctx.account)),
  }),
});
