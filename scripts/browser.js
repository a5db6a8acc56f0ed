// Starts the machine's own browsers, for the browser tests and the picture of the report. Neither contacts any host.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const CHROMIUM = {
  browser: 'chrome',
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
};

const FIREFOX_SERVICES = [
  'app.normandy.enabled',
  'app.update.auto',
  'browser.region.update.enabled',
  'browser.safebrowsing.downloads.enabled',
  'browser.safebrowsing.malware.enabled',
  'browser.safebrowsing.phishing.enabled',
  'browser.search.update',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'dom.push.connection.enabled',
  'extensions.getAddons.cache.enabled',
  'extensions.systemAddon.update.enabled',
  'extensions.update.enabled',
  'media.gmp-manager.updateEnabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'toolkit.telemetry.enabled',
];

const FIREFOX = {
  browser: 'firefox',
  extraPrefsFirefox: {
    ...Object.fromEntries(FIREFOX_SERVICES.map((name) => [name, false])),
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
    // For any service that the list above lacks: no name is looked up, and no proxy does it instead.
    'network.dns.disabled': true,
    'network.proxy.type': 0,
  },
};

const BROWSERS = {
  chromium: { setting: 'CHROMIUM', programs: ['chromium', 'chromium-browser', 'google-chrome'], ...CHROMIUM },
  firefox: { setting: 'FIREFOX', programs: ['firefox-esr', 'firefox'], ...FIREFOX },
};

export function launchBrowser(name = 'chromium') {
  const { setting, programs, ...options } = BROWSERS[name];
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => programs.map((program) => join(folder, program)));
  const executablePath = process.env[setting] ?? candidates.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error(`There is no ${name} on the PATH. Install it, or set ${setting} to its path.`);
  return puppeteer.launch({ ...options, executablePath });
}
