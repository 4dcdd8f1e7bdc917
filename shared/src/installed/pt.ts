import type { Translation } from '../messages/translation.ts';
import type { installedMessages as english } from './en.ts';

export const installedMessages: Translation<typeof english> = {
  'install.title': 'Instalar o Kith',
  'install.why': 'Ele abre da sua tela inicial com um toque, mesmo sem sinal.',
  'install.action': 'Instalar',
  'install.showHow': 'Ver como',
  'install.decline': 'Não quero',
  'install.declined': 'Você pode instalar o Kith depois, em Mais.',
  'install.done': 'O Kith está instalado',
  'install.doneText': 'Abra-o pela tela inicial ou pela lista de aplicativos.',
  'install.ios.share': 'Toque em Compartilhar na barra ou no menu do navegador. É um quadrado com uma seta.',
  'install.ios.add': 'Role para baixo e toque em Adicionar à Tela de Início.',
  'install.ios.open': 'Abra o Kith pela Tela de Início, e entre na conta por lá.',
  'install.ios.unsent':
    'Algumas anotações ainda não foram enviadas, e ficam neste navegador. Envie-as antes de passar para o aplicativo instalado.',
  'install.menu':
    'Abra o menu do navegador e escolha Instalar, Adicionar à tela inicial ou Adicionar ao Dock. Se não houver nenhuma dessas opções, o Kith funciona igualmente bem em uma aba.',
  'install.whom': 'Para quem é?',
  'update.formFirst': 'Primeiro salve este formulário ou saia dele, para não perder nada do que digitou.',
};
