import { sharePath } from '@kith/shared/attachments/paths';
import { readCurrentAccount } from '../device/current-account.ts';
import { forgetShared, keepShared } from '../files/shared-files.ts';

/** The share sheet names no page. A form on another site does, and what it posts is not the user's choice. */
const isFromElsewhere = ({ referrer, url }: Request): boolean =>
  /^https?:/.test(referrer) && new URL(referrer).origin !== new URL(url).origin;

async function keep(request: Request): Promise<boolean> {
  const userId = await readCurrentAccount();
  if (!userId || isFromElsewhere(request)) return false;
  try {
    const files = (await request.formData()).getAll('files').filter((one) => one instanceof File);
    await keepShared(userId, files);
    return true;
  } catch {
    // Some of the files must not pass for all of them.
    await forgetShared(userId);
    return false;
  }
}

/** It needs no network. Nothing is attached until the user has said whom and what it is for. */
export async function receiveShare({ request }: { request: Request }): Promise<Response> {
  const kept = await keep(request).catch(() => false);
  return Response.redirect(kept ? sharePath : `${sharePath}?missed`, 303);
}
