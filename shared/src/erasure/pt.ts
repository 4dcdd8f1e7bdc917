import type { Translation } from '../messages/translation.ts';
import type { erasureMessages as english } from './en.ts';

export const erasureMessages: Translation<typeof english> = {
  'erased.account': 'Conta apagada',
  'erased.person': 'Pessoa apagada',
  'erased.refusal': 'Isto era sobre uma pessoa cujos dados já foram apagados.',

  'erase.person': 'Apagar esta pessoa',
  'erase.account': 'Apagar esta conta',
  'erase.title': 'Apagar {name}',
  'erase.warning': 'Isto não pode ser desfeito.',
  'erase.goes': 'O que é apagado',
  'erase.stays': 'O que fica',
  'erase.person.record':
    'O perfil e todas as anotações sobre a pessoa, com todo o histórico e as anotações excluídas.',
  'erase.person.team':
    'A equipe, os convites, os lembretes, os alertas e as notificações. Ninguém mais é alertado sobre ela.',
  'erase.person.lists':
    'O lugar dela em chaves de API e regras. Uma chave ou regra que era só para ela é encerrada.',
  'erase.person.devices': 'A cópia em cada aparelho, na próxima vez que ele se conectar.',
  'erase.person.accounts': 'As contas da equipe, e a dela, se tiver uma.',
  'erase.person.typed':
    'O nome dela onde alguém o digitou fora do registro. Uma anotação que um celular não enviou é recusada, e fica nele até ser descartada.',
  'erase.account.own': 'A conta, seu e-mail, formas de entrar, ajustes, caixa de entrada e comentários.',
  'erase.account.teams': 'Seu lugar em todas as equipes, e seus convites pendentes.',
  'erase.account.name':
    'Seu nome e telefone em anotações, histórico e notificações, que vão dizer “Erased account” (conta apagada).',
  'erase.account.devices':
    'Tudo o que há nos aparelhos dela na próxima vez que se conectarem, até anotações nunca enviadas.',
  'erase.account.entries': 'O que ela anotou e escreveu, que pertence ao registro de cada pessoa.',
  'erase.account.typed':
    'Seu nome onde alguém o digitou, como em uma mensagem, uma nota ou um contato de emergência, ou onde possa ser de alguém com o mesmo nome.',
  'erase.account.keys': 'As chaves de API que ela criou, que continuam funcionando.',
  'erase.log': 'A auditoria, sem o nome.',
  'erase.copies': 'Os backups anteriores, os arquivos exportados e as notificações já enviadas.',
  'erase.nobody': 'Ninguém',
  'erase.typeName': 'Digite “{name}” para confirmar',
  'erase.wrongName': 'Esse não é o nome. Digite “{name}”.',
  'erase.confirm': 'Apagar para sempre',
  'erase.busy': 'Apagando…',
  'erase.noAnswer':
    'Não veio resposta, mas os dados podem estar sendo apagados. Espere um minuto e toque de novo para saber.',
  'erase.done': 'Os dados de {name} foram apagados.',
  'erase.doneButShapes':
    'Os dados de {name} foram apagados, mas o Electric não excluiu suas cópias. Nenhum aparelho pode obtê-las. Peça a quem administra este servidor que limpe o armazenamento dele.',

  'refusal.personErased': 'Um administrador apagou esta pessoa, então isto não pode ser salvo.',
  'refusal.nothingToErase': 'Essa pessoa ou conta não existe aqui.',
  'refusal.eraseSelf': 'Você não pode apagar a própria conta. Peça a outro administrador.',
  'refusal.eraseAdmin': 'Só um superadministrador pode apagar um administrador.',
  'refusal.eraseLastSuperAdmin': 'Esta é a última conta de superadministrador. Nomeie outro primeiro.',
  'refusal.eraseLastCarer':
    'Esta é a última conta no papel de cuidador de {person}. Adicione outro cuidador a essa equipe primeiro, ou apague a pessoa.',
  'refusal.eraseLastMember':
    'Este é o último membro da equipe de {person}. Adicione alguém a essa equipe primeiro, ou apague a pessoa.',

  'audited.personErased': 'Apagou uma pessoa',
  'audited.accountErased': 'Apagou uma conta',
};
