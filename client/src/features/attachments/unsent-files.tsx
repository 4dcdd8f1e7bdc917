import { t } from '@kith/shared/messages/translate';
import { type ReactNode, useState } from 'react';
import { heldFiles } from '../../device/held-files.ts';
import { useStore } from '../../device/store.ts';
import { isUnsent } from '../../files/database.ts';
import { List, Row } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { FileBadge } from './file-tiles.tsx';
import { Thumbnail } from './thumbnail.tsx';
import { Standing, UnsentSheet } from './unsent-sheet.tsx';
import { sizeText } from './words.ts';

/** For the sync page. It needs nothing from the replica, which may no longer have the person. */
export function UnsentFiles(): ReactNode {
  const files = useStore(heldFiles).filter(isUnsent);
  const [openId, setOpenId] = useState<string>();
  const open = files.find(({ id }) => id === openId);
  if (files.length === 0) return null;
  return (
    <Section title={t('attachment.unsentTitle')}>
      <List>
        {files.map((file) => (
          <Row
            key={file.id}
            picture={<Thumbnail file={file} />}
            title={file.name}
            badges={file.state === 'refused' && <FileBadge unsent={file} />}
            detail={
              <>
                {[file.personName, sizeText(file.size)].filter(Boolean).join(' · ')}
                <br />
                <Standing file={file} />
              </>
            }
            onClick={() => setOpenId(file.id)}
          />
        ))}
      </List>
      {open && <UnsentSheet file={open} onClose={() => setOpenId(undefined)} />}
    </Section>
  );
}
