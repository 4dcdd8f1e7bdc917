import type { Translation } from '../messages/translation.ts';
import type { serverRangesMessages as english } from './en.ts';

export const serverRangesMessages: Translation<typeof english> = {
  'serverRanges.title': 'Rangos',
  'serverRanges.about': 'Presión, pulso y glucosa',
  'serverRanges.unreviewed':
    'Ningún profesional de salud ha revisado estos valores predeterminados para Kith.',
  'serverRanges.text':
    'Deciden qué mediciones causan alerta para quienes no tienen rangos propios. Un cambio se aplica a las mediciones nuevas y a las correcciones. Las anteriores conservan su categoría.',
  'serverRanges.builtIn': 'Valores originales',
  'serverRanges.changed': 'Cambiados en este servidor',
  'serverRanges.edit': '{kind}: los predeterminados',
  'serverRanges.changeGlucose': 'Cambiar rangos de glucosa',
  'serverRanges.reset': 'Volver a los valores originales',
  'serverRanges.wasReset': 'Vuelven a regir los valores originales',
  'serverRanges.unit': 'Unidad',
  'serverRanges.ketones': 'Los rangos de cetonas son iguales para todos, y no se pueden cambiar.',
  'serverRanges.endsOnly':
    'Solo se pueden mover los extremos de un rango predeterminado. No se puede agregar, quitar ni renombrar ninguno.',
  'refusal.rangesChanged':
    'Otro administrador cambió estos rangos después de que usted los abrió. Revíselos de nuevo antes de cambiarlos.',

  'serverRanges.pressure': 'presión',
  'serverRanges.pulse': 'pulso',
  'serverRanges.glucose': 'glucosa',
  'audited.rangesChanged': 'Cambió los rangos predeterminados de {measure}',
  'audited.rangesReset': 'Devolvió los rangos predeterminados de {measure} a los valores originales',
};
