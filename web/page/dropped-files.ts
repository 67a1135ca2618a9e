export interface NamedFile {
  /** With its folders, where a folder was dropped. */
  name: string;
  file: File;
}

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

async function filesUnder(entry: FileSystemEntry, isWanted: (name: string) => boolean): Promise<NamedFile[]> {
  if (entry.name.startsWith('.')) return [];
  if (!isFolder(entry)) {
    if (!isWanted(entry.name)) return [];
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = entry.createReader();
  const files: NamedFile[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return files;
    for (const child of some) files.push(...(await filesUnder(child, isWanted)));
  }
}

/** Every file that was dropped, and the wanted ones in any folder that was. */
export async function droppedFiles({ items }: DataTransfer, isWanted: (name: string) => boolean): Promise<NamedFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesUnder(entry, isWanted) : file ? [{ name: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}
