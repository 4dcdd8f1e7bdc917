import type { Translation } from '../messages/translation.ts';
import type { taskMessages as english } from './en.ts';

export const taskMessages: Translation<typeof english> = {
  'task.title': 'Tarea',
  'task.plural': 'Tareas',
  'task.new': 'Nueva tarea',
  'task.what': 'Qué hay que hacer',
  'task.details': 'Detalles',
  'task.assignee': 'Quién',
  'task.anyone': 'Cualquiera',
  'task.formerMember': 'Alguien que salió del equipo',
  'task.dueAt': 'Para cuándo',
  'task.dueHint': 'Déjelo vacío si sirve cualquier momento.',
  'task.state': 'Estado',
  'task.toDo': 'Por hacer',
  'task.done': 'Hecha',
  'task.doneBy': 'Hecha por {name}',
  'task.doneToast': 'Marcada como hecha',
  'task.markDone': 'Hecha: {title}',
  'task.overdue': 'Atrasada',
  'task.all': 'Ver todas',
  'task.allOf': 'Ver las {count}',
  'task.recentlyDone': 'Hechas hace poco',
  'task.none': 'Nada por hacer',
  'task.noneText': 'Agregue una tarea, y el equipo la verá en Hoy.',
};
