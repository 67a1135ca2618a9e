export interface ObjectInfo {
  key: string;
  size: number;
}

/** Objects under slash-separated keys. A failure is a GoldleafError; a missing object is none. */
export interface Store {
  /** An absolute path or an `s3://` URI. */
  readonly location: string;
  get(key: string): Promise<Uint8Array | undefined>;
  has(key: string): Promise<boolean>;
  /** Atomic, and safe to repeat. */
  put(key: string, data: Uint8Array): Promise<void>;
  /** The same for the content of a local file, which is not held in memory. */
  putFile(key: string, path: string): Promise<void>;
  /** False if the key is taken. Some S3 servers ignore the condition, and overwrite. */
  putIfAbsent(key: string, data: Uint8Array): Promise<boolean>;
  /** The objects under `folder` (which ends in a slash, or is empty) in order of key: at any depth, unless `shallow`. */
  list(folder: string, options?: { shallow?: boolean }): Promise<ObjectInfo[]>;
  delete(keys: string[]): Promise<void>;
  /** Erases what a versioned bucket has kept of deleted and replaced objects: of all, or of those whose key matches. */
  deleteOldVersions(only?: RegExp): Promise<void>;
}

export async function deleteFolder(store: Store, folder: string): Promise<void> {
  await store.delete((await store.list(folder)).map(({ key }) => key));
}
