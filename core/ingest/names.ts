const DOCUMENT_NAME = /\.(pdf|png|jpe?g|tiff?|heic|webp|doc[xm]?|pp[ts][xm]?|xlsx?|od[tps]|rtf|eml|msg|zip)$/i;

/** What operating systems, Office, file servers, unfinished downloads and tools leave beside real files. */
const LITTER =
  /^(?:\._|~\$|\.~lock)|^(?:@eaDir|__MACOSX|\.goldleaf|\.git|\.Trash.*|\$RECYCLE\.BIN|node_modules|Thumbs\.db|desktop\.ini)$|\.(?:part|partial|filepart|crdownload)$/i;

/** Whether a name promises a document. Such a file fails if it is none, where another is only skipped. */
export const isDocumentName = (name: string): boolean => DOCUMENT_NAME.test(name);

/** Names of files and folders that a scan passes over without a word. */
export const isLitter = (name: string): boolean => LITTER.test(name);

/** The pipeline file is passed over too, and so are hidden files, such as `.DS_Store` and the file that rsync is still writing. */
export const isLitterFile = (name: string): boolean =>
  isLitter(name) || /^goldleaf\.(ya?ml|json)$/.test(name) || (name.startsWith('.') && !isDocumentName(name));
