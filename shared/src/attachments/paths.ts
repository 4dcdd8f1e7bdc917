export type Part = 'file' | 'thumbnail';

export const partPath = (id: string, part: Part): string => `/api/attachments/${id}/${part}`;

export const exportPath = '/api/attachments/export';

export const sharePath = '/share';

/** The answer to each request of an upload. */
export interface Progress {
  /** Where the next piece starts. */
  received: number;
  arrived: boolean;
  hasThumbnail: boolean;
}
