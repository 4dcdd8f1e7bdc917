import fs from 'node:fs';
import { root } from './kith-process.ts';

export const nextMark = 'next-';

/**
 * From now on the proxy serves a second build, made from the first without building: every script, style
 * and other asset has a new name, and the old names are gone, as after an upgrade of the server.
 */
export function serveNextBuild(proxy) {
  const assets = fs.readdirSync(`${root}client/dist/assets`).filter((name) => /\.(?!gz)\w+$/.test(name));
  const anyAsset = new RegExp(assets.map(RegExp.escape).join('|'), 'g');
  proxy.reroute = (url) =>
    url.includes(nextMark) ? url.replace(nextMark, '') : url.replace(/^\/assets\//, '/assets/gone/');
  proxy.rewrite = (body, { 'content-type': type = '' }) =>
    /html|javascript|css/.test(type)
      ? Buffer.from(
          String(body)
            .replace(anyAsset, `${nextMark}$&`)
            .replace(/"revision":"/g, `$&${nextMark}`),
        )
      : body;
}
