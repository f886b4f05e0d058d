import type { LoadContext } from '../bound-source.js';
import { download, type DataFile } from './download.js';

interface SharedRequest {
  file: Promise<DataFile>;
  controller: AbortController;
  users: number;
}

const inFlight = new Map<string, SharedRequest>();

/** Joins a running request for the URL, or starts one. It is aborted when its last user leaves. */
export function requestFile(url: URL, { signal, reload }: LoadContext): Promise<DataFile> {
  const start = (): SharedRequest => {
    const controller = new AbortController();
    return { controller, users: 0, file: download(url, controller.signal, reload) };
  };

  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    // A running request may have begun before the change that a reload is meant to show.
    const request = (!reload && inFlight.get(url.href)) || start();
    const leave = (): void => {
      signal.removeEventListener('abort', leave);
      reject(signal.reason as Error);
      if (--request.users) return;
      // This also ends the transfer of a file that was refused halfway.
      request.controller.abort();
      if (inFlight.get(url.href) === request) inFlight.delete(url.href);
    };
    inFlight.set(url.href, request);
    request.users++;
    signal.addEventListener('abort', leave);
    void request.file.then(resolve, reject).then(() => signal.aborted || leave());
  });
}
