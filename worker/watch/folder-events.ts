import { type FSWatcher, watch } from 'node:fs';
import { rawPath } from '../../core/ingest/raw-path.ts';

interface FolderEvents {
  /** Listens to exactly these folders. False if the system refused some, whose changes only a scan will find. */
  listenTo(folders: string[]): boolean;
}

/** An event only says that a scan is worth making, so one watch for each folder is enough, and none for each file. */
export function folderEvents(onEvent: () => void): FolderEvents {
  const watchers = new Map<string, FSWatcher>();

  function drop(folder: string): void {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  }

  function add(folder: string): boolean {
    try {
      const watcher = watch(rawPath(folder), { persistent: false }, (_event, name) => {
        // A folder that is deleted and made again needs a new watch.
        if (name && folder.endsWith(name)) drop(folder);
        onEvent();
      });
      watchers.set(
        folder,
        watcher.on('error', () => drop(folder)),
      );
      // A file may have arrived between the scan and this watch.
      onEvent();
      return true;
    } catch {
      return false;
    }
  }

  return {
    listenTo(folders) {
      const wanted = new Set(folders);
      for (const folder of watchers.keys()) if (!wanted.has(folder)) drop(folder);
      return folders.filter((folder) => !watchers.has(folder) && !add(folder)).length === 0;
    },
  };
}
