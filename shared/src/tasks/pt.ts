import type { Translation } from '../messages/translation.ts';
import type { taskMessages as english } from './en.ts';

export const taskMessages: Translation<typeof english> = {
  'task.title': 'Tarefa',
  'task.plural': 'Tarefas',
  'task.new': 'Nova tarefa',
  'task.what': 'O que precisa ser feito',
  'task.details': 'Detalhes',
  'task.assignee': 'Quem',
  'task.anyone': 'Qualquer pessoa',
  'task.formerMember': 'Alguém que saiu da equipe',
  'task.dueAt': 'Prazo',
  'task.dueHint': 'Deixe vazio se qualquer hora servir.',
  'task.state': 'Situação',
  'task.toDo': 'A fazer',
  'task.done': 'Feita',
  'task.doneBy': 'Feita por {name}',
  'task.doneToast': 'Marcada como feita',
  'task.markDone': 'Feita: {title}',
  'task.overdue': 'Atrasada',
  'task.all': 'Ver todas',
  'task.allOf': 'Ver as {count}',
  'task.recentlyDone': 'Feitas há pouco',
  'task.none': 'Nada a fazer',
  'task.noneText': 'Adicione uma tarefa, e a equipe a vê em Hoje.',
};
