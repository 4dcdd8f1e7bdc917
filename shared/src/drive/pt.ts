import type { Translation } from '../messages/translation.ts';
import type { driveMessages as english } from './en.ts';

export const driveMessages: Translation<typeof english> = {
  'drive.title': 'Google Drive',
  'drive.offline': 'O Google Drive precisa de conexão. Os relatórios ainda podem ser baixados.',
  'drive.about':
    'Conecte um Drive, e qualquer pessoa da equipe poderá enviar relatórios para a pasta “Kith” dele. O Kith só vê os arquivos que coloca lá.',
  'drive.none': 'Nenhum Drive está conectado. A pessoa cuidada ou um cuidador pode conectar um.',
  'drive.connect': 'Conectar um Drive',
  'drive.reconnect': 'Reconectar o Drive',
  'drive.lapsed': 'O Kith não tem mais acesso a este Drive',
  'drive.lapsedText':
    'Nada pode ser enviado até ele ser reconectado. Os relatórios ainda podem ser baixados.',
  'drive.lapsedAsk':
    'Peça à pessoa cuidada ou a um cuidador que reconecte o Drive. Os relatórios ainda podem ser baixados.',
  'drive.whose': 'Os relatórios vão para',
  'drive.folderOf': 'A pasta “Kith” de {email}',
  'drive.connectedBy': 'Conectado por',
  'drive.lastUpload': 'Último envio',
  'drive.andWhen': '{what} · {when}',
  'drive.noUpload': 'Nenhum ainda',
  'drive.disconnect': 'Desconectar',
  'drive.disconnected': 'Desconectado. Os relatórios que já estão no Drive continuam lá.',
  'drive.upload': 'Enviar ao Drive',
  'drive.uploading': 'Enviando…',
  'drive.uploaded': 'Enviado para a pasta “Kith” do Drive.',
  'drive.replaced': 'Enviado, no lugar do relatório anterior com esse nome.',
  'drive.notMade': 'Não foi possível gerar o relatório, então nada foi enviado.',
  'drive.noAnswer':
    'O servidor não respondeu, então o relatório pode não estar no Drive. Enviar de novo não cria outra cópia.',
  'drive.tooLarge': 'Um relatório para o Drive pode ter no máximo {max} MB. Escolha menos datas, ou baixe-o.',
  'drive.tooLargeForProxy':
    'Este servidor não aceita um relatório tão grande. Escolha menos datas, ou baixe-o.',
  'drive.badUpload':
    'Um envio precisa do identificador de uma pessoa, de um tipo de conteúdo e de um nome de arquivo de 1 a {max} caracteres, sem caracteres de controle.',
  'drive.emptyUpload': 'O arquivo está vazio.',
  'drive.atOnce': 'Há envios demais ao Drive em andamento: o limite é {max} por vez.',
  'drive.toReports': 'Ir aos relatórios',
  'rate.uploads': 'Envios demais ao Drive desta conta: o limite é {max} por minuto.',

  'drive.notConnected': 'O Drive não foi conectado',
  'drive.outcome.connected': 'O Drive está conectado.',
  'drive.outcome.denied': 'A permissão não foi dada no Google. Nada mudou.',
  'drive.outcome.scopeMissing':
    'O Kith não teve permissão para adicionar arquivos. Tente de novo e marque essa caixa no Google.',
  'drive.outcome.expired':
    'Esse pedido já foi usado, tem mais de {minutes} minutos ou não foi feito pela conta conectada aqui. Tente de novo.',
  'drive.outcome.notAllowed': 'Só a pessoa cuidada ou um cuidador da equipe dela pode conectar um Drive.',
  'drive.outcome.noOfflineAccess':
    'O Google não deu acesso duradouro. Remova o Kith das conexões da sua conta do Google e tente de novo.',
  'drive.outcome.setUpWrong': 'O Google não aceitou a configuração deste Kith. Avise quem o administra.',
  'drive.outcome.failed': 'Algo deu errado entre o Kith e o Google. Nada mudou. Tente de novo.',

  'refusal.driveNotSetUp': 'Quem administra este Kith não configurou o Google Drive.',
  'refusal.driveNotConnected': 'Nenhum Drive está conectado, então nada foi enviado.',
  'refusal.driveLapsed':
    'O relatório não foi enviado: é preciso reconectar o Drive. Você ainda pode baixá-lo.',
  'refusal.driveFull': 'O Drive está cheio. Libere espaço nele e envie de novo, ou baixe o relatório.',
  'refusal.driveBusy': 'O Google está ocupado e não aceitou o relatório. Tente de novo em alguns minutos.',
  'refusal.driveUnreachable':
    'O Google não respondeu, então o relatório pode não estar no Drive. Enviar de novo não cria outra cópia.',
  'refusal.driveSetUpWrong': 'O Google não aceitou a configuração deste Kith. Avise quem o administra.',
  'refusal.driveRefused': 'O Google recusou o relatório. Você ainda pode baixá-lo.',

  'audited.driveConnected': 'Conectou um Google Drive',
  'audited.driveDisconnected': 'Desconectou um Google Drive',
  'audited.driveEnded': 'Teve o Google Drive desconectado porque seu lugar na equipe terminou ou mudou',
  'audited.driveUploaded': 'Enviou um relatório ao Google Drive',
};
