import { createHash, createHmac, randomInt, timingSafeEqual } from 'node:crypto';

const stepMs = 30_000;
const base32Alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
/** Without i, l, o and u, which are misread on paper. */
const backupAlphabet = '0123456789abcdefghjkmnpqrstvwxyz';

export function base32(bytes: Buffer): string {
  const bits = [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{1,5}/g, (five) => base32Alphabet.charAt(Number.parseInt(five.padEnd(5, '0'), 2)));
}

/** RFC 6238 with the settings that every authenticator app has: SHA-1, six digits, 30 seconds. */
function codeAt(key: Buffer, step: number): string {
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(step));
  const mac = createHmac('sha1', key).update(counter).digest();
  const value = mac.readUInt32BE(mac.readUInt8(19) & 0xf) & 0x7fff_ffff;
  return String(value % 1_000_000).padStart(6, '0');
}

/** What was typed, without the spaces, dashes, capitals and look-alikes that people add. */
const tidyCode = (typed: string): string =>
  typed.normalize('NFKC').toLowerCase().replace(/[\s-]/g, '').replace(/o/g, '0').replace(/[il]/g, '1');

export const isAppCode = (typed: string): boolean => /^\d{6}$/.test(tidyCode(typed));

/** The step whose code this is. One either side of now allows for slow fingers and a wrong clock. */
export function stepOf(key: Buffer, typed: string, now: Date): number | undefined {
  if (!isAppCode(typed)) return undefined;
  const [code, step] = [Buffer.from(tidyCode(typed)), Math.floor(now.getTime() / stepMs)];
  return [step + 1, step, step - 1].find((near) => timingSafeEqual(Buffer.from(codeAt(key, near)), code));
}

export const setupUri = (key: Buffer, email: string): string =>
  `otpauth://totp/Kith:${encodeURIComponent(email)}?secret=${base32(key)}&issuer=Kith`;

/** 80 random bits, so that a quick hash is enough to keep it, and it outlives a change of the server's secret. */
export function makeBackupCode(): string {
  const group = (): string => Array.from({ length: 4 }, () => backupAlphabet.charAt(randomInt(32))).join('');
  return Array.from({ length: 4 }, group).join('-');
}

export const hashBackupCode = (userId: string, typed: string): string =>
  createHash('sha256')
    .update(`${userId} ${tidyCode(typed)}`)
    .digest('hex');
