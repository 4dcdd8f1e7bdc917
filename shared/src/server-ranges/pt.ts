import type { Translation } from '../messages/translation.ts';
import type { serverRangesMessages as english } from './en.ts';

export const serverRangesMessages: Translation<typeof english> = {
  'serverRanges.title': 'Faixas',
  'serverRanges.about': 'Pressão, pulso e glicose',
  'serverRanges.unreviewed': 'Nenhum profissional de saúde revisou estes valores padrão para o Kith.',
  'serverRanges.text':
    'Eles decidem quais medições geram alerta para quem não tem faixas próprias. Uma alteração vale para novas medições e correções. As anteriores mantêm sua categoria.',
  'serverRanges.builtIn': 'Valores originais',
  'serverRanges.changed': 'Alterados neste servidor',
  'serverRanges.edit': '{kind}: o padrão',
  'serverRanges.changeGlucose': 'Alterar faixas de glicose',
  'serverRanges.reset': 'Voltar aos valores originais',
  'serverRanges.wasReset': 'Os valores originais voltaram a valer',
  'serverRanges.unit': 'Unidade',
  'serverRanges.ketones': 'As faixas de cetonas são iguais para todos, e não podem ser alteradas.',
  'serverRanges.endsOnly':
    'Só os limites de uma faixa padrão podem mudar. Nenhuma pode ser adicionada, removida ou renomeada.',
  'refusal.rangesChanged':
    'Outro administrador alterou estas faixas depois que você as abriu. Confira de novo antes de alterar.',

  'serverRanges.pressure': 'pressão',
  'serverRanges.pulse': 'pulso',
  'serverRanges.glucose': 'glicose',
  'audited.rangesChanged': 'Alterou as faixas padrão de {measure}',
  'audited.rangesReset': 'Voltou as faixas padrão de {measure} aos valores originais',
};
