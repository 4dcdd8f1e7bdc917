import type { Translation } from '../messages/translation.ts';
import type { threadMessages as english } from './en.ts';

export const threadMessages: Translation<typeof english> = {
  'thread.title': 'Mensajes',
  'thread.message': 'Mensaje',
  'thread.unread': { one: '{count} mensaje sin leer', other: '{count} mensajes sin leer' },
  'thread.placeholder': 'Escriba al equipo',
  'thread.send': 'Enviar',
  'thread.open': 'Editar, eliminar o ver su historial',
  'thread.none': 'Aún no hay mensajes',
  'thread.noneText': 'Escriba el primero. Puede leerlo todo el equipo, menos los profesionales de salud.',
  'thread.private': 'Estos mensajes son privados',
  'thread.privateText':
    'Son entre la persona, sus cuidadores y sus asistentes. Escriba una nota para comunicarse con el equipo.',
  'thread.reaction.thumbsUp': 'De acuerdo',
  'thread.reaction.heart': 'Me encanta',
  'thread.reaction.smile': 'Sonrisa',
  'thread.reaction.done': 'Hecho',

  'mutation.message.react': 'Reacción a un mensaje',
};
