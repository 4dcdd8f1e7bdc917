import { MessageCircle } from 'lucide-react';
import { defineKind, type Later } from '../feature.ts';
import { messageOutline } from './feature.tsx';
import { MessageForm } from './message-form.tsx';
import { threadPath } from './thread-link.tsx';
import { ThreadScreen } from './thread-screen.tsx';

const kind = defineKind({
  ...messageOutline,
  fields: { text: { label: 'thread.message' } },
  Form: MessageForm,
});

export const thread: Later = {
  kinds: [kind],
  screens: [{ path: threadPath, component: ThreadScreen }],
  more: [
    { label: 'thread.title', icon: MessageCircle, path: threadPath, group: 'team', right: 'readHousehold' },
  ],
};
