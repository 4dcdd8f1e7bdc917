import type { Translation } from '../messages/translation.ts';
import type { incidentMessages as english } from './en.ts';

export const incidentMessages: Translation<typeof english> = {
  'incident.title': 'Incidente',
  'incident.choose': '¿Qué tipo de incidente fue?',
  'incident.diabetes': 'Incidente de diabetes',
  'incident.diabetesText': 'Una glucosa baja o alta que necesitó atención.',
  'incident.pressure': 'Incidente de presión arterial',
  'incident.pressureText': 'Un mareo, un desmayo o una medición que obligó a actuar.',

  'incident.occurredAt': 'Empezó',
  'incident.reading': 'Medición',
  'incident.glucoseBoth': '{fingerPrick} con pinchazo, {sensor} con sensor',
  'incident.glucoseBy.fingerPrick': '{value} con pinchazo',
  'incident.glucoseBy.sensor': '{value} con sensor',
  'incident.ketonesValue': '{ketones} mmol/L',
  'incident.insulin': 'Insulina aplicada',
  'incident.insulinField': 'Insulina aplicada, en unidades',
  'incident.insulinHint': 'Opcional. Solo lo que ya se aplicó: Kith nunca sugiere una dosis.',
  'incident.units': { one: '{count} unidad', other: '{count} unidades' },
  'incident.medicine': 'Medicamento dado',
  'incident.medicineHint': 'Opcional. Su nombre y cuánto.',
  'incident.supervision': 'Supervisión',
  'incident.supervisionField': 'Minutos de supervisión',
  'incident.supervisionHint': 'Opcional. Cuánto tiempo se quedó alguien con la persona.',
  'incident.minutes': { one: '{count} minuto', other: '{count} minutos' },
  'incident.workerComment': 'Comentario del asistente',
  'incident.workerCommentHint': 'Qué pasó y qué se hizo.',
  'incident.carerComment': 'Comentario del cuidador',
  'incident.carerCommentHint': 'Solo un cuidador puede escribirlo. Todo el equipo puede leerlo.',

  'incident.resolvedAt': 'Resuelto',
  'incident.resolvedHint': 'Déjelo vacío mientras continúe.',
  'incident.resolvedTooEarly': 'No puede resolverse antes de empezar.',
  'incident.unresolved': 'Sin resolver',
  'incident.unresolvedTitle': 'Incidente sin resolver',
  'incident.markResolved': 'Marcar resuelto',
  'incident.markedResolved': 'Marcado como resuelto',

  'incident.alert.highPressure': 'incidente de presión arterial alta',
  'incident.alert.lowPressure': 'incidente de presión arterial baja',
};
