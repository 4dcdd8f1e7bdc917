import { bookAppointment } from '@kith/shared/appointments/mutations';
import { lostSlotCodes } from '@kith/shared/appointments/take-slot';
import { phrase } from '@kith/shared/messages/wording';
import { subjectOf } from '@kith/shared/model/dependencies';
import { person, shortName } from '@kith/shared/people/entities';
import type { ServerEffect } from '../../sync/store.ts';
import { notify } from '../alerts/notify.ts';

/** A phone can send its queue from a pocket, where no screen would show that a booking has failed. */
export const tellOfLostSlots: ServerEffect = {
  onRefusal: {
    codes: lostSlotCodes,
    async react(tx, { id, name, args }) {
      if (!tx.personId) return;
      await notify(tx, id, tx.actor.id, {
        type: 'appointmentDue',
        entity: null,
        recordId: subjectOf(args) ?? null,
        title: phrase(`appointment.failed.${name === bookAppointment.name ? 'book' : 'move'}`, {
          person: shortName(await tx.get(person, tx.personId)),
        }),
        body: phrase('notice.slotLost'),
      });
    },
  },
};
