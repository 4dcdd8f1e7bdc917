import type { Translation } from '../messages/translation.ts';
import type { installedMessages as english } from './en.ts';

export const installedMessages: Translation<typeof english> = {
  'install.title': 'Instalar Kith',
  'install.why': 'Se abre desde su pantalla de inicio con un toque, incluso sin señal.',
  'install.action': 'Instalar',
  'install.showHow': 'Ver cómo',
  'install.decline': 'No, gracias',
  'install.declined': 'Puede instalar Kith después, desde Más.',
  'install.done': 'Kith está instalado',
  'install.doneText': 'Ábralo desde su pantalla de inicio o su lista de aplicaciones.',
  'install.ios.share': 'Toque Compartir en la barra o el menú del navegador. Es un cuadrado con una flecha.',
  'install.ios.add': 'Baje y toque Agregar a Inicio.',
  'install.ios.open': 'Abra Kith desde su pantalla de inicio, e inicie sesión allí.',
  'install.ios.unsent':
    'Algunas anotaciones aún no se han enviado, y se quedan en este navegador. Envíelas antes de pasar a la aplicación instalada.',
  'install.menu':
    'Abra el menú del navegador y elija Instalar, Agregar a la pantalla de inicio o Agregar al Dock. Si no tiene ninguna de estas opciones, Kith funciona igual de bien en una pestaña.',
  'install.whom': '¿Para quién es?',
  'update.formFirst': 'Primero guarde este formulario o salga de él, para no perder nada de lo que escribió.',
};
