/** Where a value stands in the input. */
export interface Place {
  /** The file's path or URL, for messages only. It depends on the working folder, so it must not enter the output. */
  readonly file: string;
  /** The keys and indexes that lead from the file's root to the value. In NDJSON the first is the record's index. */
  readonly path: readonly (string | number)[];
}

/** The place of a value inside another. */
export function placeIn(place: Place, ...keys: (string | number)[]): Place {
  return { file: place.file, path: [...place.path, ...keys] };
}

/** A path as a JSON Pointer. */
export function pointerOf(path: Place['path']): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** A place as a file and a JSON Pointer, such as `api.json#/definitions/Order`. Equal places give equal texts. */
export function formatPlace({ file, path }: Place): string {
  return path.length === 0 ? file : `${file}#${pointerOf(path)}`;
}
