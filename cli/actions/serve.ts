import { startWebServer } from '../../web/server.ts';
import { checkSettings, type WebSettings } from '../../web/settings.ts';
import { runDaemon } from '../daemon.ts';
import type { WatchFlags } from '../options.ts';
import { note, print } from '../output.ts';

export interface ServeFlags extends WatchFlags {
  watch?: string[];
  port: number;
  host: string;
  allowHost?: string[];
  maxUpload: number;
  userHeader?: string;
}

/** Unless `--out` is given or a source is watched, the tables stay where they were last written. */
export function serve(flags: ServeFlags, outIsGiven: boolean): Promise<void> {
  const settings: WebSettings = {
    host: flags.host,
    port: flags.port,
    token: process.env.GOLDLEAF_TOKEN || undefined,
    allowedHosts: flags.allowHost ?? [],
    maxUploadBytes: flags.maxUpload * 2 ** 20,
    userHeader: flags.userHeader,
  };
  checkSettings(settings);
  return runDaemon({
    sources: flags.watch ?? [],
    flags: { ...flags, out: outIsGiven || flags.watch ? flags.out : undefined },
    async attach(service) {
      const server = await startWebServer(service, settings, note);
      print(`Review page: ${server.url}`);
      return server;
    },
  });
}
