import type { appMessages as english } from '../en/app.ts';
import type { Translation } from '../translation.ts';

export const appMessages: Translation<typeof english> = {
  'app.name': 'Kith',
  'app.pageTitle': '{title} · Kith',
  'app.tagline': 'Um só registro de saúde, compartilhado entre quem cuida de alguém.',
  'app.disclaimer':
    'O Kith anota e alerta. Ele nunca sugere uma dose, e nenhum profissional de saúde revisou seus limites padrão. Em uma emergência, ligue para o número de emergência.',
  'app.needsHttps': 'O Kith precisa de um endereço seguro',
  'app.needsHttpsText':
    'Os navegadores só guardam registros sem conexão em endereços que começam com https. Peça o endereço https a quem administra este Kith.',
  'app.broken': 'Algo deu errado',
  'app.brokenTitle': 'Não foi possível mostrar esta tela',
  'app.brokenText': 'Tudo o que você salvou está seguro e continua sendo enviado.',
  'app.partMissing':
    'Esta parte do Kith ainda não está neste aparelho. Recarregue quando tiver conexão. Tudo o que você salvou está seguro.',
  'app.notFound': 'Não encontrado',
  'app.notFoundTitle': 'Não há nenhuma tela neste endereço',
  'app.notFoundText': 'O link pode ser antigo. Volte para Hoje.',
  'app.update': 'Há uma nova versão do Kith.',

  'nav.main': 'Principal',
  'nav.today': 'Hoje',
  'nav.timeline': 'Diário',
  'nav.record': 'Anotar',
  'nav.team': 'Equipe',
  'nav.more': 'Mais',

  'more.record': 'O registro',
  'more.team': 'Em equipe',
  'more.field': 'Visitas e consultas',
  'more.settings': 'Ajustes',
  'more.appearance': 'Aparência',
  'theme.system': 'Automática',
  'theme.light': 'Clara',
  'theme.dark': 'Escura',

  'action.add': 'Adicionar',
  'action.back': 'Voltar',
  'action.call': 'Ligar para {name}',
  'action.cancel': 'Cancelar',
  'action.close': 'Fechar',
  'action.delete': 'Excluir',
  'action.discard': 'Descartar',
  'action.earlier': 'Ver anteriores',
  'action.edit': 'Editar',
  'action.finish': 'Concluir',
  'action.notNow': 'Agora não',
  'action.reload': 'Recarregar',
  'action.restore': 'Restaurar',
  'action.review': 'Revisar',
  'action.save': 'Salvar',
  'action.saveChanges': 'Salvar alterações',
  'action.undo': 'Desfazer',
  'action.update': 'Atualizar',

  'field.left': { one: 'Resta {count} caractere', other: 'Restam {count} caracteres' },
  'field.over': {
    one: '{count} caractere a mais. O limite é {max}.',
    other: '{count} caracteres a mais. O limite é {max}.',
  },

  'time.today': 'Hoje',
  'time.yesterday': 'Ontem',
  'time.tomorrow': 'Amanhã',
  'time.moment': '{day}, {time}',
  'time.justNow': 'agora mesmo',

  'failure.notSaved':
    'Não foi salvo. Este aparelho não conseguiu guardar e pode estar sem espaço. O que você digitou continua aqui: libere espaço e tente de novo.',
  'failure.unexpected': 'Não funcionou, e nada foi alterado. Tente de novo.',
  'failure.unreachable':
    'Isto precisa de conexão, e não foi possível falar com o servidor. Tente de novo quando tiver conexão.',
  'failure.signInAgain': 'Sua sessão terminou. Entre de novo e tente outra vez.',
  'failure.tooLarge': 'É grande demais para enviar.',
  'failure.serverFault':
    'O servidor não conseguiu fazer isso. Nada foi alterado. Tente de novo daqui a pouco.',
};
