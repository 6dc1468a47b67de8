// Copies an even spread of each package's files into one folder a language: sort-samples.mjs PACKAGES OUT SET NAME...
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';

const [packages, out, set, ...names] = process.argv.slice(2);
const FILES_PER_PACKAGE = set === 'learn' ? 150 : 25;
const LANGUAGES = {
  c: 'c', cc: 'cpp', cpp: 'cpp', cs: 'csharp', css: 'css', go: 'go', html: 'html', java: 'java', js: 'javascript',
  json: 'json', md: 'markdown', php: 'php', py: 'python', rb: 'ruby', rs: 'rust', sh: 'shellscript', sql: 'sql',
  ts: 'typescript', xml: 'xml', pom: 'xml', csproj: 'xml', yaml: 'yaml', yml: 'yaml', lua: 'lua', toml: 'toml',
  less: 'less', pl: 'perl', pm: 'perl', diff: 'diff', patch: 'diff',
};

const filesUnder = folder => fs.readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
  const file = path.join(folder, entry.name);
  return entry.isDirectory() ? filesUnder(file) : entry.isFile() ? [file] : [];
});
const hash = name => createHash('sha1').update(name).digest('hex');

function read(file) {
  const bytes = fs.readFileSync(file);
  return (file.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString().replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function languageOf(file) {
  const name = path.basename(file, '.gz');
  if (/games\/fortunes\/(?!.*art)(de\/)?[a-z-]+$/.test(file)) return 'text';
  // The same few licences are in every set, so they would flatter the figure for prose.
  if (/^(LICEN[SC]E|COPYING)$/.test(name)) return set === 'learn' ? 'text' : undefined;
  if (/\.min\.|\/testdata\//.test(file)) return undefined;
  if (name.endsWith('.sh') && /^#!.*php/.test(read(file))) return 'php';
  if (name.includes('.')) return LANGUAGES[name.split('.').pop()];
  const start = fs.statSync(file).size < 1e6 ? read(file).slice(0, 60) : '';
  if (/^#! ?\/\S*(\/| )(ba)?sh\b|-\*- shell-script/.test(start)) return 'shellscript';
  return start.startsWith('<?xml') ? 'xml' : undefined;
}

/** Leaves out what is tiny, huge, minified or not UTF-8. */
const isReadable = text => text.length < 300_000 && text.split('\n').length >= 12 && !/[^\n]{2000}|[\0\uFFFD]/.test(text);

/** Flow's annotations look like TypeScript's, so such files would teach that types are JavaScript. */
const misleads = text => set === 'learn' && /@flow\b/.test(text);

function write(language, name, text) {
  fs.mkdirSync(path.join(out, language), { recursive: true });
  fs.writeFileSync(path.join(out, language, name), text);
}

/** A real tool's diff between two neighbouring files. */
function writeDiff(name, one, other) {
  const text = spawnSync('git', ['diff', '--no-index', '--', one, other], { cwd: packages, encoding: 'utf8' }).stdout;
  if (isReadable(text)) write('diff', name + '.diff', text.replace(/\r/g, ''));
}

for (const name of names) {
  const byLanguage = {};
  for (const file of filesUnder(path.join(packages, name))) (byLanguage[languageOf(file)] ??= []).push(file);
  delete byLanguage.undefined;
  for (const [language, files] of Object.entries(byLanguage)) {
    const relative = files.map(file => path.relative(packages, file)).sort();
    if (relative.length > 3 && !relative[0].endsWith('.gz')) writeDiff(`${name}~0-${language}`, relative[1], relative[2]);
    let taken = 0;
    for (const file of relative.sort((a, b) => hash(a).localeCompare(hash(b)))) {
      if (taken === FILES_PER_PACKAGE) break;
      const text = read(path.join(packages, file));
      if (isReadable(text) && !misleads(text)) write(language, `${name}~${taken++}-${path.basename(file, '.gz')}`, text);
    }
  }
}

// Packages ship no logs, so these are the machine's own.
if (set !== 'learn') {
  for (const file of ['dpkg.log', 'alternatives.log', 'syslog', 'kern.log', 'auth.log'].map(name => '/var/log/' + name)) {
    try {
      write('log', 'machine~' + path.basename(file), read(file).split('\n').slice(0, 1500).join('\n'));
    } catch {
      // Few machines have them all, or let everyone read them.
    }
  }
}

// Rouge's demos, one file a language and named after it, take the comparison with Shiki to rarer languages.
for (const file of filesUnder(packages).filter(file => file.includes('rouge/demos/'))) {
  fs.mkdirSync(path.join(out + '-short', path.basename(file)), { recursive: true });
  fs.writeFileSync(path.join(out + '-short', path.basename(file), 'demo'), read(file));
}
