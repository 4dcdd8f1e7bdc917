import type { Translation } from '../../messages/translation.ts';
import type { readerMessages as english } from './en.ts';

export const readerMessages: Translation<typeof english> = {
  'file.empty': 'Este arquivo está vazio. Exporte de novo.',
  'file.unreadable': 'Este arquivo mudou ou sumiu enquanto era lido. Escolha-o de novo.',
  'file.tooLarge':
    'Este arquivo é grande demais: descompactado, passa do limite de {megabytes} MB para o seu tipo. Exporte um período mais curto.',
  'file.tooManyReadings': 'Este arquivo tem mais de {limit} medições. Exporte um período mais curto.',
  'file.tooManyFiles':
    'Este zip tem mais de {limit} arquivos. Descompacte-o e escolha o arquivo com as medições.',
  'file.tooManySheets': 'Esta planilha tem mais de {limit} abas. Salve como CSV a aba com as medições.',
  'file.tooManyCells':
    'Os valores desta planilha ocupam mais de {limit} células. Salve como CSV a aba com as medições.',
  'file.tooDeep': 'Este arquivo tem mais de {limit} níveis aninhados, e nenhuma exportação é assim.',
  'file.nestedArchives':
    'Este arquivo tem compactados dentro de compactados. Descompacte-o e escolha o arquivo com as medições.',
  'file.inZip': '{name}, neste zip: {message}',
  'file.zipEmpty': 'Este zip está vazio. Exporte de novo.',
  'file.zipNoReadings': 'Nenhum arquivo deste zip tem medições de pressão arterial, glicose ou cetonas.',
  'file.zipCutOff': 'Este zip ou planilha está incompleto: falta o final. Baixe ou copie de novo.',
  'file.zipDamaged':
    'Este zip ou planilha está danificado: o conteúdo não passa na verificação. Baixe ou copie de novo.',
  'file.zipEncrypted': 'Este zip é criptografado. Descompacte-o com a senha e escolha o arquivo de dentro.',
  'file.zipMethod':
    'Este zip está compactado de um jeito que o Kith não abre. Descompacte-o e escolha o arquivo de dentro.',
  'file.gzipBroken': 'Este arquivo gzip está incompleto ou danificado. Baixe ou copie de novo.',
  'file.workbookDamaged':
    'Esta planilha está danificada. Abra-a em um editor de planilhas e salve de novo como .xlsx ou CSV.',
  'file.appleCutOff': 'Esta exportação do Saúde da Apple está incompleta: falta o final. Exporte de novo.',
  'file.appleDamaged':
    'Esta exportação do Saúde da Apple está danificada: um dos dados não pode ser lido. Exporte de novo.',
  'file.appleNoReadings':
    'Esta exportação do Saúde da Apple não tem medições de pressão arterial ou glicose que o Kith possa usar.',
  'file.jsonCutOff': 'Este arquivo JSON está incompleto: falta o final. Exporte de novo.',
  'file.jsonDamaged': 'Este arquivo JSON está danificado na linha {line}. Exporte de novo.',
  'file.jsonEntryTooLong':
    'Uma entrada deste arquivo JSON é grande demais. O Kith lê uma lista de entradas do Nightscout.',
  'file.jsonNoReadings':
    'Este arquivo JSON não tem medições que o Kith possa usar. O Kith lê as entradas do Nightscout.',
  'file.foreign.oldExcel':
    'Este é um arquivo do Office antigo ou binário (.xls, .xlsb), ou tem senha. Salve como .xlsx ou CSV, sem senha.',
  'file.foreign.openDocument': 'Este é um arquivo OpenDocument, como .ods. Salve como .xlsx ou CSV.',
  'file.foreign.numbers':
    'Este é um documento do Numbers ou do Pages. No Numbers, escolha Exportar Para e depois Excel ou CSV.',
  'file.foreign.pdf': 'Este é um PDF, que o Kith não consegue ler. Exporte as medições como CSV ou .xlsx.',
  'file.foreign.image':
    'Esta é uma imagem, que o Kith não consegue ler. Exporte as medições como CSV ou .xlsx.',
  'file.foreign.archive':
    'O Kith não consegue descompactar este tipo de arquivo. Descompacte-o e escolha o arquivo de dentro.',
  'file.foreign.database':
    'Este é o banco de dados de um aplicativo. Exporte as medições desse aplicativo como CSV ou .xlsx.',
  'file.foreign.document':
    'Este é um documento de texto ou uma apresentação. Copie a tabela para uma planilha e salve como .xlsx ou CSV.',
  'file.foreign.markup':
    'Esta é uma página da web, ou um XML que não é uma exportação do Saúde da Apple. Se abrir como planilha, salve como .xlsx ou CSV.',
  'file.foreign.clinical':
    'Este é o documento clínico de uma exportação do Saúde da Apple. Escolha o zip inteiro, ou o outro arquivo XML dentro dele.',
};
