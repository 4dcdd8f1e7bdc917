import type { Translation } from '../messages/translation.ts';
import type { cardMessages as english } from './en.ts';

export const cardMessages: Translation<typeof english> = {
  'qrCard.title': 'Tarjeta QR',
  'qrCard.hint': 'Muestre o imprima un código que abre este registro',
  'qrCard.code': 'El código QR de la tarjeta',
  'qrCard.caption': 'Escanee con Kith',
  'qrCard.private':
    'El código no contiene ningún nombre ni nada del registro. Solo abre el registro para quien ya está en el equipo.',
  'qrCard.initials': 'Poner las iniciales en la tarjeta, para distinguirla de otras',
  'qrCard.print': 'Imprimir la tarjeta',
  'qrCard.born': 'Nació el {date}',
  'qrCard.open': 'Abrir el registro',
  'qrCard.visit': 'Iniciar una visita',
  'qrCard.unknown': 'Esta tarjeta no abre nada para usted',
  'qrCard.unknownText':
    'Una tarjeta solo sirve para los miembros del equipo de esa persona. Si acaba de unirse a uno, conéctese para que este dispositivo se ponga al día.',

  'cardScan.title': 'Escanear una tarjeta',
  'cardScan.picture': 'Lo que ve la cámara',
  'cardScan.starting': 'Iniciando la cámara…',
  'cardScan.looking': 'Apunte la cámara al código de la tarjeta.',
  'cardScan.denied':
    'Kith no tiene permiso para usar la cámara. Puede darlo en los ajustes de este sitio en el navegador, o usar una de las opciones de abajo.',
  'cardScan.absent': 'No se encontró una cámara en este dispositivo. Use una de las opciones de abajo.',
  'cardScan.failed': 'La cámara no funciona, quizá porque otra aplicación la está usando.',
  'cardScan.retry': 'Probar la cámara de nuevo',
  'cardScan.foreign': 'Ese código no es una tarjeta de este Kith, así que no se abrió.',
  'cardScan.noCode': 'No se encontró ningún código en esa foto. Pruebe con una más cercana y nítida.',
  'cardScan.notPicture': 'Ese archivo no es una imagen que este navegador pueda abrir.',
  'cardScan.choose': 'Usar una foto del código',
  'cardScan.byName': 'O busque por nombre',
};
