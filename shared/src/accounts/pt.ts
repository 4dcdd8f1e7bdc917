import type { Translation } from '../messages/translation.ts';
import type { accountMessages as english } from './en.ts';

export const accountMessages: Translation<typeof english> = {
  'account.name': 'Seu nome',
  'account.email': 'E-mail',
  'account.phone': 'Telefone',
  'account.phoneHint': 'Suas equipes o veem, para poder ligar para você sobre um alerta.',
  'account.password': 'Senha',
  'account.details': 'Seus dados',

  'signIn.title': 'Entrar',
  'signIn.action': 'Entrar',
  'signIn.again': 'Entrar de novo',
  'signIn.againText': 'O que você salvou neste aparelho é enviado assim que você entrar.',
  'signIn.leavesUnsent': {
    one: '{name} tem aqui uma anotação que a equipe não viu. Com outra conta, ela não é enviada até essa pessoa entrar aqui de novo.',
    other:
      '{name} tem aqui {count} anotações que a equipe não viu. Com outra conta, elas não são enviadas até {name} entrar aqui de novo.',
  },
  'signIn.later': 'Depois',
  'signIn.help':
    'Primeira vez aqui? Peça um convite a alguém da equipe. Se perdeu a senha, fale com quem administra este Kith.',
  'signIn.needsSetup':
    'Este Kith ainda não tem contas. Abra o link de uso único que o servidor mostrou ao iniciar.',
  'signIn.wrongPassword': 'Esse e-mail e essa senha não correspondem a nenhuma conta.',
  'signIn.unreachable': 'Para entrar é preciso conexão, e não foi possível falar com o servidor.',
  'signIn.noStorage':
    'Este navegador não deixa o Kith guardar nada. Permita os dados do site para o Kith e tente de novo.',

  'signOut.action': 'Sair',
  'signOut.anyway': 'Sair mesmo assim',
  'signOut.title': 'Sair da conta?',
  'signOut.text':
    'Os registros são removidos deste aparelho, junto com o que foi digitado e ainda não salvo, e ele deixa de receber alertas.',
  'signOut.unsentTitle': {
    one: '{count} anotação não foi enviada',
    other: '{count} anotações não foram enviadas',
  },
  'signOut.unsentText':
    'A equipe não viu o que não foi enviado. Isso fica oculto neste aparelho, e só é enviado quando você entrar aqui de novo. Os registros, e o que foi digitado e ainda não salvo, são removidos.',

  'setup.title': 'Boas-vindas ao Kith',
  'setup.text': 'Crie a primeira conta. Ela administra este servidor, e também pode cuidar de pessoas.',
  'setup.action': 'Criar a conta de administrador',

  'join.invitation': 'Convite',
  'join.opening': 'Abrindo seu convite…',
  'join.title': 'Entre na equipe de {name}',
  'join.text': '{inviter} convidou você. Seu papel: {role}. {about}',
  'join.action': 'Entrar na equipe',
  'join.createAndJoin': 'Criar conta e entrar',
  'join.signedInAs': 'Você entrou como {name} ({email}).',
  'join.haveAccount': 'Já tenho uma conta',
  'join.otherAccount': 'Usar outra conta',
  'join.openKith': 'Abrir o Kith',

  'demo.title': 'Teste a demonstração',
  'demo.text':
    'Todas as pessoas aqui são inventadas. Abra duas contas em dois navegadores para vê-las trabalhando juntas.',
  'demo.carer': 'Filha e cuidadora de Margaret',
  'demo.worker': 'Assistente',
  'demo.clinician': 'Profissional de enfermagem',
  'demo.recipient': 'A pessoa cuidada',
  'demo.other': 'Cuida de alguém em outra casa',
  'demo.admin': 'Administra, sem equipe',

  'refusal.emailTaken': 'Já existe uma conta com este e-mail. Entre com ela.',
  'refusal.setupGone':
    'Este link está errado ou já foi usado. Entre na conta, ou copie o link inteiro que o servidor mostrou.',

  'mutation.account.setDetails': 'Seus dados',
  'mutation.account.arrangePeople': 'Ordem das pessoas',
};
