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
  /** Every object at any depth under `folder`, which ends in a slash, in order of key. */
  list(folder: string): Promise<ObjectInfo[]>;
  delete(keys: string[]): Promise<void>;
}
