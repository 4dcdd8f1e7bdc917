import type { Translation } from '../../../messages/translation.ts';
import type { tableMessages as english } from './en.ts';

export const tableMessages: Translation<typeof english> = {
  'table.empty': 'Este arquivo está vazio.',
  'table.notText': 'Este arquivo não é uma tabela de texto. Exporte como CSV ou como planilha do Excel.',
  'table.tooManyBytes': 'Esta tabela tem mais de {limit} MB. Exporte um período mais curto.',
  'table.tooManyRows': 'Esta tabela tem mais de {limit} linhas. Exporte um período mais curto.',
  'table.tooManyColumns': 'A linha {line} tem mais de {limit} colunas.',
  'table.tooManyTables': 'Este arquivo tem mais de {limit} tabelas diferentes.',
  'table.cellTooLong': 'Uma célula da linha {line} tem mais de {limit} caracteres.',
  'table.cutInQuote':
    'O arquivo está incompleto: umas aspas na linha {line} nunca são fechadas. Exporte ou baixe de novo.',
  'table.cutInRow': 'O arquivo termina no meio da última linha, a {line}. Exporte ou baixe de novo.',
  'table.strayQuote':
    'Umas aspas soltas na linha {line} escondem as linhas de baixo. Remova-as e tente de novo.',
  'table.mixedOrders':
    'As datas estão escritas de dois jeitos: a linha {dayLine} tem o dia primeiro ({day}) e a linha {monthLine} tem o mês primeiro ({month}). Escreva todas do mesmo jeito e tente de novo.',
  'table.halfConverted':
    'Parece que um editor de planilhas trocou o dia e o mês em algumas datas: converteu a da linha {converted} e deixou como texto a da linha {left}. Importe a exportação original, ou escreva todas as datas do mesmo jeito.',
  'table.noTable': 'Nenhuma medição encontrada: o arquivo não tem linhas com uma data e um valor.',
  'table.noRows': 'Nenhuma medição encontrada: a tabela tem cabeçalho, mas não tem linhas.',
  'table.noDates':
    'Nenhuma medição encontrada: nenhuma coluna tem datas que o Kith consiga ler. Escreva cada uma com o ano, como 2025-03-09.',
  'table.none.otherKind':
    'Nenhuma medição encontrada: as linhas não são de pressão arterial, glicose nem cetonas.',
  'table.none.controlTest': 'Nenhuma medição encontrada: as linhas são testes de controle do medidor.',
  'table.none.sensorError': 'Nenhuma medição encontrada: as linhas só têm códigos de erro do sensor.',
  'table.none.noValue':
    'Nenhuma medição encontrada: as linhas não têm valores de pressão arterial, glicose nem cetonas.',
  'table.none.halfPressure':
    'Nenhuma medição encontrada: a linha {line} e outras só têm metade de uma pressão arterial.',
  'table.none.centimetres':
    'Nenhuma medição encontrada: as pressões parecem estar em cmHg, a partir da linha {line}. Escreva em mmHg: 130/80 em vez de 13/8.',
  'table.none.otherUser': 'Nenhuma medição encontrada para o usuário escolhido: as linhas são de outros.',
  'table.none.badValue':
    'Nenhuma medição encontrada: os valores não podem ser lidos como números, a partir da linha {line}.',
  'table.none.outOfRange':
    'Nenhuma medição encontrada: os valores estão fora do que um medidor pode mostrar, a partir da linha {line}. Confira as colunas e a unidade.',
  'table.none.badDate':
    'Nenhuma medição encontrada: as datas ou horas não podem ser lidas, a partir da linha {line}. Escreva como 2025-03-09 07:12.',
};
