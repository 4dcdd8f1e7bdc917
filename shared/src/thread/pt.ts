import type { Translation } from '../messages/translation.ts';
import type { threadMessages as english } from './en.ts';

export const threadMessages: Translation<typeof english> = {
  'thread.title': 'Mensagens',
  'thread.message': 'Mensagem',
  'thread.unread': { one: '{count} mensagem não lida', other: '{count} mensagens não lidas' },
  'thread.placeholder': 'Escreva para a equipe',
  'thread.send': 'Enviar',
  'thread.open': 'Editar, excluir ou ver o histórico',
  'thread.none': 'Nenhuma mensagem ainda',
  'thread.noneText': 'Escreva a primeira. Toda a equipe pode ler, menos os profissionais de saúde.',
  'thread.private': 'Estas mensagens são privadas',
  'thread.privateText':
    'São entre a pessoa, seus cuidadores e seus assistentes. Escreva uma nota para falar com a equipe.',
  'thread.reaction.thumbsUp': 'Concordo',
  'thread.reaction.heart': 'Amei',
  'thread.reaction.smile': 'Sorriso',
  'thread.reaction.done': 'Feito',

  'mutation.message.react': 'Reação a uma mensagem',
};
