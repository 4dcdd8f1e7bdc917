import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { note, noteFields } from './entities.ts';

export const createNote = defineMutation({
  name: 'note.create',
  args: z.object({ ...recordArgs, ...noteFields }),
  permission: 'readRecord',
  creates: note,
  effect: (tx, args) => tx.create(note, { ...args, ...tx.stamp }),
});

const noteEditor = defineDeletingEditor('note', {
  entity: note,
  right: 'correctEntry',
  fields: noteFields,
});

export const notes: Feature = { entities: [note], mutations: [createNote], editors: [noteEditor] };
