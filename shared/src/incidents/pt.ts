import type { Translation } from '../messages/translation.ts';
import type { incidentMessages as english } from './en.ts';

export const incidentMessages: Translation<typeof english> = {
  'incident.title': 'Incidente',
  'incident.choose': 'Que tipo de incidente foi?',
  'incident.diabetes': 'Incidente de diabetes',
  'incident.diabetesText': 'Uma glicose baixa ou alta que precisou de cuidado.',
  'incident.pressure': 'Incidente de pressão arterial',
  'incident.pressureText': 'Tontura, desmaio ou uma medição que exigiu alguma ação.',

  'incident.occurredAt': 'Começou',
  'incident.reading': 'Medição',
  'incident.glucoseBoth': '{fingerPrick} na ponta de dedo, {sensor} no sensor',
  'incident.glucoseBy.fingerPrick': '{value} na ponta de dedo',
  'incident.glucoseBy.sensor': '{value} no sensor',
  'incident.ketonesValue': '{ketones} mmol/L',
  'incident.insulin': 'Insulina aplicada',
  'incident.insulinField': 'Insulina aplicada, em unidades',
  'incident.insulinHint': 'Opcional. Só o que já foi aplicado: o Kith nunca sugere uma dose.',
  'incident.units': { one: '{count} unidade', other: '{count} unidades' },
  'incident.medicine': 'Remédio dado',
  'incident.medicineHint': 'Opcional. O nome e a quantidade.',
  'incident.supervision': 'Supervisão',
  'incident.supervisionField': 'Minutos de supervisão',
  'incident.supervisionHint': 'Opcional. Quanto tempo alguém ficou com a pessoa.',
  'incident.minutes': { one: '{count} minuto', other: '{count} minutos' },
  'incident.workerComment': 'Comentário do assistente',
  'incident.workerCommentHint': 'O que aconteceu e o que foi feito.',
  'incident.carerComment': 'Comentário do cuidador',
  'incident.carerCommentHint': 'Só um cuidador pode escrever isto. Toda a equipe pode ler.',

  'incident.resolvedAt': 'Resolvido',
  'incident.resolvedHint': 'Deixe vazio enquanto ainda estiver acontecendo.',
  'incident.resolvedTooEarly': 'Não pode ser resolvido antes de começar.',
  'incident.unresolved': 'Não resolvido',
  'incident.unresolvedTitle': 'Incidente não resolvido',
  'incident.markResolved': 'Marcar resolvido',
  'incident.markedResolved': 'Marcado como resolvido',

  'incident.alert.highPressure': 'incidente de pressão arterial alta',
  'incident.alert.lowPressure': 'incidente de pressão arterial baixa',
};
