import { createRequire } from 'node:module';
import type * as MsgLibrary from '@kenjiuno/msgreader';

interface OutlookMail {
  fields: MsgLibrary.FieldsData;
  attachment(listed: MsgLibrary.FieldsData): MsgLibrary.AttachmentData;
}

/** Reads an Outlook `.msg` file, and throws if it is damaged. */
export function readOutlookMail(bytes: Uint8Array): OutlookMail {
  const { default: MsgReader } = createRequire(import.meta.url)('@kenjiuno/msgreader') as typeof MsgLibrary.default;
  const read = (ansiEncoding?: string): OutlookMail => {
    const reader = new MsgReader(new Uint8Array(bytes).buffer);
    reader.parserConfig = { ansiEncoding };
    const fields = reader.getFileData();
    if (fields.error) throw new Error(fields.error);
    return { fields, attachment: (listed) => reader.getAttachment(listed) };
  };
  const mail = read();
  // Older mails hold their text in a code page, which only a first reading tells.
  const codePage = `${mail.fields.messageCodepage}`;
  return /^(9\d\d|874|125\d)$/.test(codePage) ? read(`cp${codePage}`) : mail;
}
