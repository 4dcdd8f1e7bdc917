import type { Translation } from '../messages/translation.ts';
import type { accountMessages as english } from './en.ts';

export const accountMessages: Translation<typeof english> = {
  'account.name': 'Su nombre',
  'account.email': 'Correo',
  'account.phone': 'Teléfono',
  'account.phoneHint': 'Sus equipos lo ven, para poder llamarle por una alerta.',
  'account.password': 'Contraseña',
  'account.details': 'Sus datos',

  'signIn.title': 'Iniciar sesión',
  'signIn.action': 'Iniciar sesión',
  'signIn.again': 'Iniciar sesión de nuevo',
  'signIn.againText': 'Lo que guardó en este dispositivo se envía en cuanto lo haga.',
  'signIn.leavesUnsent': {
    one: '{name} tiene aquí una anotación que el equipo no ha visto. Con otra cuenta, queda sin enviar hasta que esa persona vuelva a iniciar sesión aquí.',
    other:
      '{name} tiene aquí {count} anotaciones que el equipo no ha visto. Con otra cuenta, quedan sin enviar hasta que {name} vuelva a iniciar sesión aquí.',
  },
  'signIn.later': 'Más tarde',
  'signIn.help':
    '¿Es su primera vez? Pida una invitación a alguien del equipo. Si perdió su contraseña, consulte a quien administra este Kith.',
  'signIn.needsSetup':
    'Este Kith aún no tiene cuentas. Abra el enlace de un solo uso que el servidor mostró al iniciar.',
  'signIn.wrongPassword': 'Ese correo y esa contraseña no corresponden a ninguna cuenta.',
  'signIn.unreachable': 'Iniciar sesión necesita conexión, y no se pudo contactar al servidor.',
  'signIn.noStorage':
    'Este navegador no deja que Kith guarde nada. Permita los datos del sitio para Kith e intente de nuevo.',

  'signOut.action': 'Cerrar sesión',
  'signOut.anyway': 'Cerrar sesión igual',
  'signOut.title': '¿Cerrar sesión?',
  'signOut.text':
    'Los registros se quitan de este dispositivo, junto con lo escrito y aún no guardado, y el dispositivo deja de recibir alertas.',
  'signOut.unsentTitle': {
    one: '{count} anotación no se ha enviado',
    other: '{count} anotaciones no se han enviado',
  },
  'signOut.unsentText':
    'El equipo no ha visto lo que está sin enviar. Queda oculto en este dispositivo, y solo se envía cuando usted vuelva a iniciar sesión aquí. Se quitan los registros y lo escrito y aún no guardado.',

  'setup.title': 'Le damos la bienvenida a Kith',
  'setup.text':
    'Cree la primera cuenta. Será la que administre este servidor, y también puede cuidar a personas.',
  'setup.action': 'Crear la cuenta de administrador',

  'join.invitation': 'Invitación',
  'join.opening': 'Abriendo su invitación…',
  'join.title': 'Únase al equipo de {name}',
  'join.text': '{inviter} le envió una invitación. Su rol: {role}. {about}',
  'join.action': 'Unirme al equipo',
  'join.createAndJoin': 'Crear cuenta y unirme',
  'join.signedInAs': 'Inició sesión como {name} ({email}).',
  'join.haveAccount': 'Ya tengo una cuenta',
  'join.otherAccount': 'Usar otra cuenta',
  'join.openKith': 'Abrir Kith',

  'demo.title': 'Pruebe la demo',
  'demo.text':
    'Aquí todas las personas son inventadas. Abra dos cuentas en dos navegadores para verlas trabajar juntas.',
  'demo.carer': 'Hija y cuidadora de Margaret',
  'demo.worker': 'Asistente',
  'demo.clinician': 'Profesional de enfermería',
  'demo.recipient': 'La persona cuidada',
  'demo.other': 'Cuida a alguien en otro hogar',
  'demo.admin': 'Administra, sin equipo',

  'refusal.emailTaken': 'Ya hay una cuenta con este correo. Inicie sesión con ella.',
  'refusal.setupGone':
    'Este enlace es incorrecto o ya se usó. Inicie sesión, o copie el enlace completo que mostró el servidor.',

  'mutation.account.setDetails': 'Sus datos',
  'mutation.account.arrangePeople': 'Orden de las personas',
};
