// A mail's headers and body. Its attachments are documents of their own, which ingest unpacks.
import type * as MsgLibrary from '@kenjiuno/msgreader';
import PostalMime, { type Address } from 'postal-mime';
import { GoldleafError, messageOf } from '../../util/errors.ts';
import { readOutlookMail } from '../../util/outlook.ts';
import type { PageFailure } from '../page-failures.ts';
import { type Block, BODY_STYLE } from './flow/blocks.ts';
import { openBlocks, refuseLongText } from './flow/source.ts';
import type { InputFile, OpenFile } from './format.ts';
import { htmlToBlocks } from './html/blocks.ts';
import { decodeHtml } from './html/source.ts';
import { textToBlocks } from './text.ts';

interface MailContent {
  headers: Record<'From' | 'To' | 'Cc' | 'Date' | 'Subject', string | undefined>;
  html: string | undefined;
  text: string | undefined;
  failure?: PageFailure | undefined;
}

const bodyFailure = (cause: string): PageFailure => ({
  code: 'page_damaged',
  message: `the mail's body ${cause}; print the mail to PDF from a mail program`,
});

function openMail({ headers, html, text = '', failure }: MailContent, fileName: string): OpenFile {
  refuseLongText((html ?? text).length, fileName);
  const lines = Object.entries(headers).flatMap(([name, value]): Block[] => {
    const label = { text: `${name}: `, style: { ...BODY_STYLE, bold: true } };
    return value
      ? [{ type: 'paragraph', parts: [label, { text: value.replace(/\s+/g, ' '), style: BODY_STYLE }] }]
      : [];
  });
  const gap: Block = { type: 'paragraph', parts: [{ text: '', style: BODY_STYLE }] };
  return openBlocks([...lines, gap, ...(html?.trim() ? htmlToBlocks(html) : textToBlocks(text))], failure);
}

const damaged = (fileName: string, cause: string): GoldleafError =>
  new GoldleafError('input', 'file_damaged', `"${fileName}" is damaged or cut short (${cause}); save the mail again`);

const mailbox = (name: string | undefined, address: string | undefined): string =>
  name && address && name !== address ? `${name} <${address}>` : address || name || '';

const listAddresses = (addresses: Address[] = []): string =>
  addresses
    .flatMap((one) => one.group ?? [one])
    .map(({ name, address }) => mailbox(name, address))
    .join(', ');

const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

/** Old Macs end a line with a carriage return alone. */
const withLineFeeds = (bytes: Uint8Array): Uint8Array =>
  bytes.includes(LINE_FEED) ? bytes : bytes.map((byte) => (byte === CARRIAGE_RETURN ? LINE_FEED : byte));

export async function openEml({ bytes, fileName }: InputFile): Promise<OpenFile> {
  const mail = await PostalMime.parse(withLineFeeds(bytes), { forceRfc822Attachments: true }).catch(
    (error: unknown) => {
      throw damaged(fileName, messageOf(error));
    },
  );
  const header = (name: string): string | undefined => mail.headers.find(({ key }) => key === name)?.value;
  const headers = {
    From: listAddresses(mail.from && [mail.from]),
    To: listAddresses(mail.to),
    Cc: listAddresses(mail.cc),
    Date: header('date'),
    Subject: mail.subject,
  };
  const isSealed = /^(multipart\/encrypted|application\/(x-)?pkcs7-mime)/i.test(header('content-type') ?? '');
  const failure = isSealed ? bodyFailure('is encrypted or sealed by a signature') : undefined;
  return openMail({ headers, html: mail.html, text: mail.text, failure }, fileName);
}

/** Windows code pages whose encoding is not called `windows-NUMBER`. */
const CODE_PAGES: Record<number, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  20866: 'koi8-r',
  28592: 'iso-8859-2',
  50220: 'iso-2022-jp',
};

const charsetOf = (codePage = 1252): string => CODE_PAGES[codePage] ?? `windows-${codePage}`;

function readMsg({ bytes, fileName }: InputFile): MsgLibrary.FieldsData {
  try {
    return readOutlookMail(bytes).fields;
  } catch (error) {
    throw damaged(fileName, messageOf(error));
  }
}

export function openMsg(file: InputFile): OpenFile {
  const mail = readMsg(file);
  const recipients = (type: string): string =>
    (mail.recipients ?? [])
      .filter(({ recipType = 'to' }) => recipType === type)
      .map(({ name, smtpAddress, email }) => mailbox(name, smtpAddress ?? email))
      .join(', ');
  const headers = {
    From: mailbox(mail.senderName, mail.senderSmtpAddress ?? mail.senderEmail),
    To: recipients('to'),
    Cc: recipients('cc'),
    Date: mail.clientSubmitTime ?? mail.messageDeliveryTime,
    Subject: mail.subject,
  };
  const html = mail.bodyHtml ?? (mail.html && decodeHtml(mail.html, charsetOf(mail.internetCodepage)));
  const isOnlyRtf = html === undefined && mail.body === undefined && mail.compressedRtf !== undefined;
  return openMail(
    { headers, html, text: mail.body, failure: isOnlyRtf ? bodyFailure('is stored only as RTF') : undefined },
    file.fileName,
  );
}
