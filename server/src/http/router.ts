import { devicesRouter } from '../auth/devices/router.ts';
import { passwordResetRouter } from '../auth/password-reset/router.ts';
import { siteRouter } from '../auth/router.ts';
import { securityRouter } from '../auth/security/router.ts';
import { emailRouter } from '../delivery/email/router.ts';
import { pushRouter } from '../delivery/push/router.ts';
import { telegramRouter } from '../delivery/telegram/router.ts';
import { attachmentsRouter } from '../features/attachments/router.ts';
import { questionnaireRouter } from '../features/check-ins/router.ts';
import { driveRouter } from '../features/drive/router.ts';
import { reportsRouter } from '../features/reports/router.ts';
import { invitationRouter } from '../features/team/router.ts';
import { manageRouter } from '../manage/router.ts';
import { syncRouter } from '../sync/router.ts';
import { router } from './trpc.ts';

export const appRouter = router({
  sync: syncRouter,
  site: siteRouter,
  security: securityRouter,
  devices: devicesRouter,
  passwordReset: passwordResetRouter,
  invitation: invitationRouter,
  push: pushRouter,
  email: emailRouter,
  telegram: telegramRouter,
  drive: driveRouter,
  manage: manageRouter,
  questionnaires: questionnaireRouter,
  reports: reportsRouter,
  attachments: attachmentsRouter,
});

export type AppRouter = typeof appRouter;
