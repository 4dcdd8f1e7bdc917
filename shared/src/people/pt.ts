import type { Translation } from '../messages/translation.ts';
import type { peopleMessages as english } from './en.ts';

export const peopleMessages: Translation<typeof english> = {
  'role.recipient': 'Pessoa cuidada',
  'role.recipient.about': 'Lê o próprio registro e anota as próprias medições.',
  'role.carer': 'Cuidador(a)',
  'role.carer.about':
    'Alguém da família ou muito próximo. Recebe os alertas primeiro, gerencia a equipe e pode corrigir qualquer anotação.',
  'role.supportWorker': 'Assistente',
  'role.supportWorker.about':
    'Anota medições, notas e tarefas, e pode corrigir as próprias anotações por um dia.',
  'role.clinician': 'Profissional de saúde',
  'role.clinician.about':
    'Lê o registro, escreve notas e define os limites de alerta. Não vê as mensagens da equipe.',

  'people.title': 'Pessoas',
  'people.none': 'De quem você cuida?',
  'people.noneText':
    'Adicione essa pessoa para iniciar o registro dela. Se alguém já iniciou, peça um convite.',
  'people.add': 'Adicionar uma pessoa',
  'people.addAction': 'Iniciar o registro',
  'people.myRole': 'Você é',
  'people.iAm.carer': 'Quem cuida dela',
  'people.iAm.clinician': 'Profissional de saúde dela',
  'people.iAm.recipient': 'Esta pessoa',
  'people.whose': 'Registro de quem',
  'people.switch': 'Trocar de pessoa',
  'people.search': 'Buscar por nome ou telefone',
  'people.noMatch': 'Ninguém nas suas equipes tem esse nome ou número. Confira a grafia.',
  'people.born': 'Nasceu em {date}',
  'people.yourRole': 'Seu papel: {role}',
  'people.moveUp': 'Mover {name} para cima',
  'people.moveDown': 'Mover {name} para baixo',
  'people.default': 'Pessoa padrão',
  'people.defaultHint': 'Cada tela começa com ela, e depois lembra quem você escolheu ali por último.',
  'people.firstInList': 'A primeira da lista',

  'duplicate.title': 'A pessoa já tem um registro?',
  'duplicate.text': {
    one: 'Alguém nas suas equipes parece ser esta pessoa. Se for ela, abra o registro dela, para o histórico ficar em um só lugar. O que você digitou não é adicionado a ele.',
    other:
      '{count} pessoas nas suas equipes parecem ser esta. Se uma delas for, abra esse registro, para o histórico ficar em um só lugar. O que você digitou não é adicionado a ele.',
  },
  'duplicate.alike.sameName': 'Mesmo nome',
  'duplicate.alike.similarName': 'Nome parecido',
  'duplicate.alike.birthDate': 'Mesma data de nascimento',
  'duplicate.alike.phone': 'Mesmo telefone',
  'duplicate.back': 'Voltar ao formulário',
  'duplicate.someoneElse': 'Adicionar como pessoa nova',

  'person.profile': 'Perfil',
  'person.profileHint': 'Dados, notas de cuidado e contatos de emergência',
  'person.name': 'Nome completo',
  'person.nickname': 'Apelido',
  'person.nicknameHint': 'Usado em alertas e abas.',
  'person.birthDate': 'Data de nascimento',
  'person.phone': 'Telefone',
  'person.colour': 'Cor',
  'person.timeZone': 'Fuso horário',
  'person.glucoseUnit': 'Unidade de glicose',
  'person.conditions': 'Condições de saúde',
  'person.careNotes': 'Notas de cuidado',
  'person.careNotesHint': 'O que toda a equipe deve saber sempre. Aparece em Hoje.',
  'person.emergencyContacts': 'Contatos de emergência',
  'person.contactName': 'Nome do contato',
  'person.contactPhone': 'Telefone do contato',
  'person.addContact': 'Adicionar um contato',
  'person.removeContact': 'Remover este contato',

  'colour.teal': 'Turquesa',
  'colour.blue': 'Azul',
  'colour.violet': 'Violeta',
  'colour.ochre': 'Ocre',
  'colour.green': 'Verde',
  'colour.slate': 'Cinza',

  'condition.type1': 'Diabetes tipo 1',
  'condition.type2': 'Diabetes tipo 2',
  'condition.hypertension': 'Pressão alta',
  'condition.other': 'Outra',

  'team.members': 'Membros',
  'team.you': '{name} (você)',
  'team.joined': 'Entrou',
  'team.alertedFirst': 'Recebe alertas primeiro',
  'team.alone': 'Só você está aqui, então um alerta não pode chegar a mais ninguém. Convide alguém.',
  'team.optIn': 'Quero receber o alerta primeiro, como um cuidador, quando {name} tiver uma medição perigosa',
  'team.unsentRemoval':
    'Uma remoção ou um cancelamento de convite ainda não foi enviado. Até lá, esse acesso continua funcionando.',
  'team.leave': 'Sair desta equipe',
  'team.leaveTitle': 'Sair da equipe de {person}?',
  'team.leaveText':
    'O registro é removido dos seus aparelhos. O que você anotou fica com a equipe. Para voltar, você precisa de um novo convite.',
  'team.remove': 'Remover da equipe',
  'team.removeTitle': 'Remover {member}?',
  'team.removeText':
    'O registro de {person} sai dos aparelhos deste membro na próxima vez que se conectarem. O que foi anotado permanece. Para voltar, é preciso um novo convite.',

  'invite.action': 'Convidar',
  'invite.title': 'Convidar para a equipe de {name}',
  'invite.role': 'Papel da pessoa',
  'invite.create': 'Criar convite',
  'invite.qr': 'Código QR do convite',
  'invite.link': 'Link do convite',
  'invite.linkHint':
    'Funciona uma vez, por 7 dias, e só é mostrado agora. Quem abrir pode entrar, então envie em particular.',
  'invite.copy': 'Copiar link',
  'invite.share': 'Compartilhar',
  'invite.open': 'Convites pendentes',
  'invite.openDetail': 'De {name} · expira: {when}',

  'refusal.lastCarer': 'O último cuidador não pode sair. Convide outro cuidador primeiro.',
  'refusal.lastMember':
    'O último membro não pode sair, senão ninguém poderia abrir este registro. Convide alguém primeiro.',
  'refusal.invitationGone': 'Este convite já foi usado, foi cancelado ou tem mais de 7 dias. Peça um novo.',
  'refusal.alreadyInTeam': 'Você já está nesta equipe.',
  'refusal.tooManyInvitations':
    'Uma equipe pode ter no máximo 100 convites pendentes. Cancele alguns primeiro.',

  'mutation.person.register': 'Nova pessoa',
  'mutation.teamMember.remove': 'Remoção da equipe',
  'mutation.teamMember.setDetails': 'Seus dados em uma equipe',
  'mutation.teamMember.setAlertsOptIn': 'Se você recebe os alertas primeiro',
  'mutation.invitation.cancel': 'Convite cancelado',
};
