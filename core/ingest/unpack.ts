import { posix } from 'node:path';
import type { Problem } from '../document/results.ts';
import { membersPrefix } from '../document/source.ts';
import { codeOf, GoldleafError, messageOf } from '../util/errors.ts';
import type { Container, OpenContainer, PackedFile } from './containers/container.ts';
import { MAX_DEPTH, MAX_MEMBERS, MAX_UNPACKED_BYTES, OVER_LIMIT, overLimit } from './containers/limits.ts';
import { isLitter, isLitterFile } from './names.ts';
import { fileTooLarge } from './read.ts';
import { type ContainerKind, containerKindOf, skipReason } from './triage.ts';

const MAX_NAME_LENGTH = 400;

/** A file that was found inside another. It has one of `sha256`, `skipped` and `problem`. */
export interface Member {
  /** What follows the outermost container's path, such as `!/mail.eml!/lease.pdf`. */
  suffix: string;
  size: number;
  sha256?: string;
  skipped?: string;
  problem?: Problem;
}

export interface Unpacked extends Pick<Container, 'notDocument'> {
  /** Those of nested containers too. */
  members: Member[];
}

interface UnpackOptions {
  openers: Record<ContainerKind, OpenContainer>;
  maxFileBytes: number;
  /** Stores a member's bytes, and gives their hash. */
  keep(bytes: Uint8Array): Promise<string>;
}

/** A name as a relative path of plain steps, so that it can pose as no other file. */
function tidyName(name: string): string {
  const steps = name
    .normalize('NFC')
    .replace(/\p{Cc}/gu, '_')
    .split(/[/\\]/);
  const plain = steps.filter((step) => !/^\.{0,2}$/.test(step)).map((step) => step.replace(/!$/, '_'));
  return plain.join('/').slice(-MAX_NAME_LENGTH) || 'unnamed';
}

/** Gives `a.pdf`, then `a (2).pdf` for a second file of that name. */
function withDistinctNames(files: PackedFile[]): PackedFile[] {
  const taken = new Set<string>();
  const copies = new Map<string, number>();
  return files.map((file) => {
    const tidy = tidyName(file.name);
    const extension = posix.extname(tidy);
    let name = tidy;
    while (taken.has(name)) {
      const copy = (copies.get(tidy) ?? 1) + 1;
      copies.set(tidy, copy);
      name = `${tidy.slice(0, tidy.length - extension.length)} (${copy})${extension}`;
    }
    taken.add(name);
    return { ...file, name };
  });
}

const isLitterPath = (path: string): boolean => path.split('/').some(isLitter) || isLitterFile(posix.basename(path));

function damaged(name: string, cause: unknown): GoldleafError {
  if (cause instanceof GoldleafError) return cause;
  const message = `"${name}" cannot be unpacked (${messageOf(cause)}); get the file again`;
  return new GoldleafError('input', 'container_damaged', message, { cause });
}

/** Unpacks a container and those inside it. A member that cannot be read is listed with its problem, and stops nothing. */
export async function unpack(bytes: Uint8Array, fileName: string, options: UnpackOptions): Promise<Unpacked> {
  const members: Member[] = [];
  const total = { count: 0, bytes: 0 };

  async function addFile(
    file: PackedFile,
    suffix: string,
    depth: number,
  ): Promise<Partial<Omit<Member, 'suffix'>> | undefined> {
    const { skipped, problem, size = 0 } = file;
    const name = posix.basename(file.name);
    if (skipped || problem) return { skipped, problem };
    if (size > options.maxFileBytes) throw fileTooLarge(name, size, options.maxFileBytes);
    const content = await file.read().catch((cause: unknown) => Promise.reject(damaged(name, cause)));
    if (file.size === undefined) total.bytes += content.length;
    if (total.bytes > MAX_UNPACKED_BYTES) throw overLimit(fileName, 'size');
    const reason = skipReason(content, name) ?? (await addContainer(content, name, suffix, depth + 1));
    if (reason === null) return undefined;
    return reason ? { skipped: reason } : { sha256: await options.keep(content), size: content.length };
  }

  async function addContainer(
    content: Uint8Array,
    name: string,
    at: string,
    depth: number,
  ): Promise<Container['notDocument']> {
    const kind = containerKindOf(content, name);
    if (!kind) return undefined;
    const container = await options.openers[kind](content, name).catch((cause: unknown) =>
      Promise.reject(damaged(name, cause)),
    );
    const files = withDistinctNames(container.files).filter((file) => !isLitterPath(file.name));
    total.count += files.length;
    total.bytes += files.reduce((sum, { size = 0 }) => sum + size, 0);
    if (depth > MAX_DEPTH && files.length > 0) throw overLimit(fileName, 'depth');
    if (total.count > MAX_MEMBERS) throw overLimit(fileName, 'count');
    if (total.bytes > MAX_UNPACKED_BYTES) throw overLimit(fileName, 'size');

    for (const file of files) {
      const suffix = membersPrefix(at) + file.name;
      const found = await addFile(file, suffix, depth).catch((error: unknown) => {
        if (!(error instanceof GoldleafError) || error.kind !== 'input' || codeOf(error) === OVER_LIMIT) throw error;
        return { problem: { code: error.code, message: error.message } };
      });
      if (found) members.push({ suffix, size: file.size ?? 0, ...found });
    }
    return container.notDocument === null && files.length === 0 ? 'it holds no files' : container.notDocument;
  }

  return { notDocument: await addContainer(bytes, fileName, '', 1), members };
}
