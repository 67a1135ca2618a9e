import PostalMime from 'postal-mime';
import { readOutlookMail } from '../../util/outlook.ts';
import { type Container, inMemory, type PackedFile } from './container.ts';

/** Logos and icons are smaller than this. A photo or a screenshot of a document, pasted into the body, is larger. */
const MAX_DECORATION_BYTES = 100_000;
/** A body that is no longer than this and has no digit says no more than "please see attached". */
const MAX_COVER_NOTE_WORDS = 60;

interface Attachment {
  name: string | null | undefined;
  mimeType: string;
  bytes: Uint8Array;
  /** The body shows it. */
  inBody: boolean;
}

function attachmentToFile({ name, mimeType, bytes, inBody }: Attachment, index: number): PackedFile {
  const unnamed = `attachment-${index + 1}${mimeType === 'message/rfc822' ? '.eml' : ''}`;
  const isDecoration = inBody && mimeType.startsWith('image/') && bytes.length <= MAX_DECORATION_BYTES;
  const skipped = isDecoration ? 'it is a small picture in the body of a mail' : undefined;
  return { ...inMemory(name || unnamed, bytes), skipped };
}

function mailToContainer(body: string, attachments: Attachment[]): Container {
  const files = attachments.map(attachmentToFile);
  const isBrief = body.split(/\s+/).length <= MAX_COVER_NOTE_WORDS && !/\d/.test(body);
  const isCoverNote = isBrief && files.some(({ skipped }) => !skipped);
  return { files, notDocument: isCoverNote ? 'its body is only a cover note for its attachments' : undefined };
}

const withoutTags = (html: string): string => html.replace(/<[^<>]*>|&#?\w+;/g, ' ');

export async function listEml(bytes: Uint8Array): Promise<Container> {
  const { text, html = '', attachments } = await PostalMime.parse(bytes, { forceRfc822Attachments: true });
  return mailToContainer(
    text ?? withoutTags(html),
    attachments.map(({ filename, mimeType, content, related, disposition, contentId }) => ({
      name: filename,
      mimeType,
      bytes: typeof content === 'string' ? Buffer.from(content) : new Uint8Array(content),
      inBody: Boolean(
        related || disposition === 'inline' || (contentId && html.includes(`cid:${contentId.slice(1, -1)}`)),
      ),
    })),
  );
}

export async function listMsg(bytes: Uint8Array): Promise<Container> {
  const mail = readOutlookMail(bytes);
  const { body, bodyHtml, html, attachments = [] } = mail.fields;
  const markup = bodyHtml ?? Buffer.from(html ?? []).toString();
  return mailToContainer(
    body ?? withoutTags(markup),
    attachments.map((attachment) => {
      const { fileName, content } = mail.attachment(attachment);
      const { attachMimeTag = '', attachmentHidden, pidContentId } = attachment;
      const inBody = Boolean(attachmentHidden || (pidContentId && markup.includes(`cid:${pidContentId}`)));
      return { name: fileName, mimeType: attachMimeTag, bytes: content, inBody };
    }),
  );
}
