import type { Translation } from '../messages/translation.ts';
import type { cardMessages as english } from './en.ts';

export const cardMessages: Translation<typeof english> = {
  'qrCard.title': 'Cartão QR',
  'qrCard.hint': 'Mostre ou imprima um código que abre este registro',
  'qrCard.code': 'O código QR do cartão',
  'qrCard.caption': 'Escaneie com o Kith',
  'qrCard.private':
    'O código não contém nome nem nada do registro. Ele só abre o registro para quem já está na equipe.',
  'qrCard.initials': 'Pôr as iniciais no cartão, para distingui-lo de outros',
  'qrCard.print': 'Imprimir o cartão',
  'qrCard.born': 'Nasceu em {date}',
  'qrCard.open': 'Abrir o registro',
  'qrCard.visit': 'Iniciar uma visita',
  'qrCard.unknown': 'Este cartão não abre nada para você',
  'qrCard.unknownText':
    'Um cartão só funciona para os membros da equipe daquela pessoa. Se você acabou de entrar em uma, conecte-se para este aparelho ficar em dia.',

  'cardScan.title': 'Escanear um cartão',
  'cardScan.picture': 'O que a câmera vê',
  'cardScan.starting': 'Iniciando a câmera…',
  'cardScan.looking': 'Aponte a câmera para o código do cartão.',
  'cardScan.denied':
    'O Kith não tem permissão para usar a câmera. Você pode permitir nas configurações deste site no navegador, ou usar uma das opções abaixo.',
  'cardScan.absent': 'Nenhuma câmera foi encontrada neste aparelho. Use uma das opções abaixo.',
  'cardScan.failed': 'A câmera não está funcionando, talvez porque outro aplicativo a esteja usando.',
  'cardScan.retry': 'Tentar a câmera de novo',
  'cardScan.foreign': 'Esse código não é um cartão deste Kith, então não foi aberto.',
  'cardScan.noCode': 'Nenhum código foi encontrado nessa foto. Tente uma mais de perto e mais nítida.',
  'cardScan.notPicture': 'Esse arquivo não é uma imagem que este navegador consiga abrir.',
  'cardScan.choose': 'Usar uma foto do código',
  'cardScan.byName': 'Ou busque pelo nome',
};
