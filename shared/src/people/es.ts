import type { Translation } from '../messages/translation.ts';
import type { peopleMessages as english } from './en.ts';

export const peopleMessages: Translation<typeof english> = {
  'role.recipient': 'Persona cuidada',
  'role.recipient.about': 'Lee su propio registro y anota sus propias mediciones.',
  'role.carer': 'Cuidador/a',
  'role.carer.about':
    'Familiar o amistad cercana. Recibe las alertas primero, gestiona el equipo y puede corregir cualquier anotación.',
  'role.supportWorker': 'Asistente',
  'role.supportWorker.about':
    'Anota mediciones, notas y tareas, y puede corregir sus propias anotaciones durante un día.',
  'role.clinician': 'Profesional de salud',
  'role.clinician.about':
    'Lee el registro, escribe notas y fija los límites de alerta. No ve los mensajes del equipo.',

  'people.title': 'Personas',
  'people.none': '¿A quién cuida usted?',
  'people.noneText':
    'Agregue a esa persona para iniciar su registro. Si alguien ya lo inició, pídale una invitación.',
  'people.add': 'Agregar una persona',
  'people.addAction': 'Iniciar su registro',
  'people.myRole': 'Usted es',
  'people.iAm.carer': 'Quien la cuida',
  'people.iAm.clinician': 'Su profesional de salud',
  'people.iAm.recipient': 'Esta persona',
  'people.whose': 'Registro de quién',
  'people.switch': 'Cambiar de persona',
  'people.search': 'Buscar por nombre o teléfono',
  'people.noMatch': 'Nadie en sus equipos tiene ese nombre o número. Revise cómo lo escribió.',
  'people.born': 'Nació el {date}',
  'people.yourRole': 'Su rol: {role}',
  'people.moveUp': 'Subir a {name}',
  'people.moveDown': 'Bajar a {name}',
  'people.default': 'Persona predeterminada',
  'people.defaultHint':
    'Cada pantalla empieza con ella, y luego recuerda a quién eligió allí por última vez.',
  'people.firstInList': 'La primera de la lista',

  'duplicate.title': '¿Ya tiene un registro?',
  'duplicate.text': {
    one: 'Alguien de sus equipos se parece a esta persona. Si es la misma, abra su registro, para que su historial quede en un solo lugar. Lo que usted escribió no se le agrega.',
    other:
      '{count} personas de sus equipos se parecen a esta. Si alguna es la misma, abra ese registro, para que su historial quede en un solo lugar. Lo que usted escribió no se le agrega.',
  },
  'duplicate.alike.sameName': 'Mismo nombre',
  'duplicate.alike.similarName': 'Nombre parecido',
  'duplicate.alike.birthDate': 'Misma fecha de nacimiento',
  'duplicate.alike.phone': 'Mismo teléfono',
  'duplicate.back': 'Volver al formulario',
  'duplicate.someoneElse': 'Agregar como persona nueva',

  'person.profile': 'Perfil',
  'person.profileHint': 'Datos, notas de cuidado y contactos de emergencia',
  'person.name': 'Nombre completo',
  'person.nickname': 'Nombre corto',
  'person.nicknameHint': 'Se usa en alertas y pestañas.',
  'person.birthDate': 'Fecha de nacimiento',
  'person.phone': 'Teléfono',
  'person.colour': 'Color',
  'person.timeZone': 'Zona horaria',
  'person.glucoseUnit': 'Unidad de glucosa',
  'person.conditions': 'Condiciones de salud',
  'person.careNotes': 'Notas de cuidado',
  'person.careNotesHint': 'Lo que todo el equipo debe saber siempre. Aparece en Hoy.',
  'person.emergencyContacts': 'Contactos de emergencia',
  'person.contactName': 'Nombre del contacto',
  'person.contactPhone': 'Teléfono del contacto',
  'person.addContact': 'Agregar un contacto',
  'person.removeContact': 'Quitar este contacto',

  'colour.teal': 'Turquesa',
  'colour.blue': 'Azul',
  'colour.violet': 'Violeta',
  'colour.ochre': 'Ocre',
  'colour.green': 'Verde',
  'colour.slate': 'Gris',

  'condition.type1': 'Diabetes tipo 1',
  'condition.type2': 'Diabetes tipo 2',
  'condition.hypertension': 'Presión arterial alta',
  'condition.other': 'Otra',

  'team.members': 'Miembros',
  'team.you': '{name} (usted)',
  'team.joined': 'Se unió',
  'team.alertedFirst': 'Recibe alertas primero',
  'team.alone': 'Aquí solo está usted, así que una alerta no puede llegar a nadie más. Invite a alguien.',
  'team.optIn': 'Alertarme primero, como a un cuidador, cuando {name} tenga una medición peligrosa',
  'team.unsentRemoval':
    'Aún no se ha enviado la baja de un miembro o la cancelación de una invitación. Hasta que se envíe, ese acceso sigue funcionando.',
  'team.leave': 'Salir de este equipo',
  'team.leaveTitle': '¿Salir del equipo de {person}?',
  'team.leaveText':
    'El registro se quita de sus dispositivos. Lo que anotó se queda con el equipo. Para volver necesita una nueva invitación.',
  'team.remove': 'Quitar del equipo',
  'team.removeTitle': '¿Quitar a {member}?',
  'team.removeText':
    'El registro de {person} sale de los dispositivos de este miembro la próxima vez que se conecten. Lo que anotó se conserva. Para volver necesita una nueva invitación.',

  'invite.action': 'Invitar',
  'invite.title': 'Invitar al equipo de {name}',
  'invite.role': 'Rol de la persona',
  'invite.create': 'Crear invitación',
  'invite.qr': 'Código QR de la invitación',
  'invite.link': 'Enlace de invitación',
  'invite.linkHint':
    'Sirve una vez, durante 7 días, y solo se muestra ahora. Quien lo abra puede unirse, así que envíelo en privado.',
  'invite.copy': 'Copiar enlace',
  'invite.share': 'Compartir',
  'invite.open': 'Invitaciones pendientes',
  'invite.openDetail': 'De {name} · vence: {when}',

  'refusal.lastCarer': 'El último cuidador no puede salir. Primero invite a otro cuidador.',
  'refusal.lastMember':
    'El último miembro no puede salir, o nadie podría abrir este registro. Primero invite a alguien.',
  'refusal.invitationGone': 'Esta invitación ya se usó, se canceló o tiene más de 7 días. Pida una nueva.',
  'refusal.alreadyInTeam': 'Usted ya está en este equipo.',
  'refusal.tooManyInvitations':
    'Un equipo puede tener como máximo 100 invitaciones pendientes. Primero cancele algunas.',

  'mutation.person.register': 'Nueva persona',
  'mutation.teamMember.remove': 'Baja del equipo',
  'mutation.teamMember.setDetails': 'Sus datos en un equipo',
  'mutation.teamMember.setAlertsOptIn': 'Si recibe las alertas primero',
  'mutation.invitation.cancel': 'Invitación cancelada',
};
