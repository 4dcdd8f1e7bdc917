import * as z from 'zod/mini';
import { recordArgs } from '../model/edit-mutations.ts';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { decimal, id, line, stamp } from '../model/fields.ts';
import { defineMutation, getEvenIfDeleted } from '../model/mutation.ts';
import { definePersonSettings } from '../model/person-settings.ts';
import { visit } from './entities.ts';

/** Degrees, and the radius in metres within which the device believed itself to be. */
const position = z.object({
  latitude: decimal(-90, 90),
  longitude: decimal(-180, 180),
  accuracy: decimal(0, 20_000_000),
});
export type Position = z.output<typeof position>;

const homeFields = { address: line, position: z.nullable(position) };

export const home = defineEntity({
  name: 'home',
  scope: 'person',
  seenBy: 'readRecord',
  schema: z.object({ id, personId: id, ...homeFields, ...stamp }),
});
export type Home = RowOf<typeof home>;
export type HomeValues = Pick<Home, 'address' | 'position'>;

export const noHome: HomeValues = { address: '', position: null };

export const homeSettings = definePersonSettings(
  { entity: home, right: 'editProfile', fields: homeFields },
  noHome,
);

/** What a device measured or, where it could not, what its user said. */
const place = z.union([position, z.enum(['home', 'elsewhere'])]);

export const placeStamp = defineEntity({
  name: 'placeStamp',
  scope: 'person',
  seenBy: 'readRecord',
  timeField: 'savedAt',
  schema: z.object({
    id,
    personId: id,
    visitId: id,
    place,
    /** The home as it was then, so that a move of house changes no earlier visit. */
    home: z.nullable(position),
    ...stamp,
  }),
});
export type PlaceStamp = RowOf<typeof placeStamp>;

export const stampPlace = defineMutation({
  name: 'placeStamp.add',
  args: z.object({ ...recordArgs, visitId: id, place }),
  permission: 'recordVisits',
  async effect(tx, args) {
    await getEvenIfDeleted(tx, visit, args.visitId);
    await tx.create(placeStamp, { ...args, home: (await homeSettings.of(tx)).position, ...tx.stamp });
  },
});

/** It leaves no history, since a stamp made by mistake can show where a worker lives. */
export const removeStamp = defineMutation({
  name: 'placeStamp.remove',
  args: z.object(recordArgs),
  permission: 'correctEntry',
  target: placeStamp,
  effect: (tx, args) => tx.erase(placeStamp, args.id),
});
