const SOURCE_NAME = /\.(pdf|png|jpe?g|tiff?|heic|webp|doc[xm]?|pp[ts][xm]?|xlsx?|odt|odp|rtf)$/i;

/** Whether a folder scan takes a file up. Office files are among them, so that they are reported and not skipped. */
export const isSourceName = (name: string): boolean => SOURCE_NAME.test(name);
