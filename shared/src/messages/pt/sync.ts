import type { syncMessages as english } from '../en/sync.ts';
import type { Translation } from '../translation.ts';

export const syncMessages: Translation<typeof english> = {
  'sync.title': 'Sincronização',
  'sync.chip': 'Sincronização: {state}',
  'sync.unsent': 'Ainda não enviado',
  'sync.upToDate': 'Em dia',
  'sync.checking': 'Buscando alterações',
  'sync.paused': 'Sem sincronizar',
  'sync.toCheck': '{count} a revisar',
  'sync.waitingCount': '{count} em espera',
  'sync.lastContact': 'Último contato com o servidor: {age}',
  'sync.downloading': 'Baixando: {count} registros até agora',
  'sync.bulkReason': 'O envio é feito aos poucos, e as anotações novas vão primeiro.',
  'sync.sending': 'Enviando: {done} de {total}',
  'sync.now': 'Sincronizar',
  'sync.attention': 'Precisa de atenção',
  'sync.waiting': 'Em espera',
  'sync.noneWaiting': 'Nada em espera. O que você salva sem sinal fica aqui até ser enviado.',
  'sync.sent': 'Enviado há pouco',
  'sync.showMore': 'Ver mais (restam {count})',
  'sync.entry': 'Anotação',
  'sync.blockedReason': 'Depende de uma anotação anterior que foi recusada. Será enviada quando aquela for.',
  'sync.heldReason': 'Tem mais de um dia, por isso espera você revisar.',
  'sync.fix': 'Corrigir e reenviar',
  'sync.resend': 'Reenviar',
  'sync.alreadySaved': 'Parece que já está no registro. Veja no diário e, se estiver, descarte esta cópia.',
  'sync.saveSeparately': 'Salvar como outra anotação',
  'sync.retry': 'Tentar de novo',
  'sync.sendAnyway': 'Enviar',
  'sync.discardAll': 'Descartar tudo',
  'sync.discardTitle': { one: 'Descartar esta anotação?', other: 'Descartar {count} anotações?' },
  'sync.discardText': 'Este aparelho pode ter a única cópia. Não é possível desfazer o descarte.',
  'sync.toastSent': { one: '{count} anotação enviada.', other: '{count} anotações enviadas.' },
  'sync.toastRefused': { one: '{count} anotação foi recusada.', other: '{count} anotações foram recusadas.' },
  'sync.lapsed':
    'Sua sessão terminou. Você pode continuar anotando: tudo fica guardado e é enviado quando você entrar.',
  'sync.clockAhead':
    'O relógio deste aparelho está adiantado cerca de {span}. As anotações ficam guardadas, mas com a hora errada até você acertá-lo.',
  'sync.clockBehind':
    'O relógio deste aparelho está atrasado cerca de {span}. As anotações ficam guardadas, mas com a hora errada até você acertá-lo.',
  'sync.storageFailing':
    'Este aparelho não consegue guardar novos registros da equipe e pode estar sem espaço. O que você salvou está seguro. Libere espaço.',
  'sync.firstDownload': 'Baixando seus registros',
  'sync.firstDownloadText': 'O primeiro download precisa de conexão. Depois, o Kith funciona sem ela.',
  'sync.historyComing':
    'O dia de hoje já está aqui. Até as anotações antigas serem baixadas, as novas e os alertas demoram mais a aparecer, e os totais e os insumos podem estar errados.',
  'sync.historyProgress': '{done} de {total} registros',
  'sync.incomplete': 'Este aparelho ainda não tem o registro inteiro, então podem faltar medições e alertas.',
  'sync.downloadedSoFar': { one: '1 registro foi baixado.', other: '{count} registros foram baixados.' },
  'sync.hidden': 'O histórico está oculto',
  'sync.hiddenTitle': 'Este aparelho ficou tempo demais sem se conectar',
  'sync.hiddenText':
    'Por privacidade, o histórico fica oculto até você ter conexão e entrar na conta. Você ainda pode anotar, e nada se perde.',

  'connection.good': 'Conexão boa',
  'connection.poor': 'Conexão fraca',
  'connection.offline': 'Sem conexão',

  'retry.turnedAway': 'O servidor não aceitou esta anotação. Haverá nova tentativa.',
  'retry.awaitingRecord': 'Aguarda a anotação à qual pertence, que outro aparelho precisa enviar de novo.',
  'retry.awaitingSeat': 'Aguarda até você voltar à equipe desta pessoa.',

  'sync.restoredTitle': 'O servidor foi restaurado de um backup',
  'sync.restoredRecord':
    'Algumas anotações pertencem a outras que o servidor perdeu. Peça a quem as fez que abra o Kith e entre na conta.',
  'sync.restoredSeat':
    'Para o servidor, você não consta em uma equipe. Peça a um cuidador que abra o Kith, entre na conta e convide você de novo.',
  'sync.restoredSafe':
    'Suas anotações estão seguras aqui e são enviadas sozinhas. As que ainda não puderem ir {days} dias após a restauração vão aparecer como recusadas.',

  'storage.title': 'Neste aparelho',
  'storage.used': 'Espaço usado',
  'storage.kept': 'O navegador vai manter os dados?',
  'storage.keptYes': 'Sim, mesmo com pouco espaço.',
  'storage.keptNo':
    'Ele pode apagar os dados do Kith se faltar espaço. Adicionar o Kith à tela inicial costuma evitar isso.',
  'storage.askToKeep': 'Pedir para manter',
  'storage.refused': 'O navegador recusou. Adicione o Kith à tela inicial e peça de novo.',
  'storage.copy': 'Cópia do registro',
  'storage.opfs': 'Guardada para uso sem conexão.',
  'storage.indexedDb': 'Guardada para uso sem conexão, no armazenamento mais lento deste navegador.',
  'storage.memory': 'Não pôde ser guardada, por isso é baixada toda vez. O que você salva continua guardado.',
  'storage.downloadAgain': 'Baixar de novo',
  'storage.downloadingAgain': 'Baixando uma cópia nova. As anotações não enviadas ficam como estão.',

  'mutation.any.edit': '{kind}: alteração',
  'mutation.any.delete': '{kind}: exclusão',
  'mutation.any.restore': '{kind}: restauração',
  'mutation.conflict.resolve': 'Escolha entre duas versões',
};
