// Vitest maps each frame of each stack trace to its source anew. The properties make errors by the hundred thousand from
// a few places, and spent a third of their time on that. This remembers the mapped text of each frame.

const mapStackTrace = Error.prepareStackTrace;

// A worker that several test files share runs this file again for each of them.
if (mapStackTrace && mapStackTrace.name !== 'mapEachFrameOnce') {
  const mapped = new Map<string, string>();
  const noError = { name: 'Error', message: '' } as Error;
  const headingLength = String(mapStackTrace(noError, [])).length;

  Error.prepareStackTrace = function mapEachFrameOnce(error, frames) {
    let stack = String(mapStackTrace(error, []));
    for (const frame of frames) {
      const key = String(frame);
      if (!mapped.has(key)) mapped.set(key, String(mapStackTrace(noError, [frame])).slice(headingLength));
      stack += mapped.get(key);
    }
    return stack;
  };
}
