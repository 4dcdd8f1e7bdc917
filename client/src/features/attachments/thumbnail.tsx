import './attachments.css';
import type { AttachmentArgs } from '@kith/shared/attachments/entities';
import { photoType } from '@kith/shared/attachments/file-types';
import { FileText, ImageIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePart } from './use-part.ts';

type Described = AttachmentArgs & { thumbnailHash?: string | null };

function Photo({ file }: { file: Described }): ReactNode {
  const loaded = usePart(file, 'thumbnail', Boolean(file.thumbnailHash));
  return loaded && 'address' in loaded ? <img src={loaded.address} alt="" /> : <ImageIcon size={24} />;
}

export function Thumbnail({ file }: { file: Described }): ReactNode {
  return (
    <span className="thumbnail">
      {file.type === photoType ? <Photo file={file} /> : <FileText size={24} />}
    </span>
  );
}
