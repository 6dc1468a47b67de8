// Run from a folder in which Shiki is installed. For each language folder of SAMPLES:
//   shiki.mjs scopes SAMPLES OUT   writes Shiki's tokens and colours for each file
//   shiki.mjs speed SAMPLES OUT    writes the milliseconds of its best warm pass, with Oniguruma and with JavaScript's regexes
import fs from 'node:fs';
import path from 'node:path';
import { bundledLanguages, createHighlighter, createJavaScriptRegexEngine, createOnigurumaEngine } from 'shiki';

const [task, samples, out] = process.argv.slice(2);
const BYTES_PER_LANGUAGE = task === 'speed' ? 60_000 : 250_000;
const THEME = 'github-dark';
const oniguruma = await createOnigurumaEngine(import('shiki/wasm'));
// Loading these would inject their rules into Markdown itself, which VS Code does not do either.
const INJECTING = /^(vue|nix|ts-tags|angular|mdc|markdown-)/;

/** One highlighter a language, since Shiki's tokens depend on which others are loaded. */
async function load(language, engine = oniguruma) {
  const grammar = (await bundledLanguages[language]()).default.at(-1);
  const quoted = (grammar.embeddedLangsLazy ?? []).filter(id => !INJECTING.test(id));
  return createHighlighter({ langs: [...quoted, language], themes: [THEME], engine });
}

/** Takes files from each package in turn. */
function choose(language) {
  const turn = name => Number(name.match(/~(\d+)-/)?.[1] ?? 0);
  const names = fs.readdirSync(path.join(samples, language)).sort((a, b) => turn(a) - turn(b));
  let bytes = 0;
  return names.map(name => path.join(samples, language, name)).filter(file => {
    const fits = bytes + fs.statSync(file).size <= BYTES_PER_LANGUAGE;
    bytes += fits ? fs.statSync(file).size : 0;
    return fits;
  });
}

/** Line by line as VS Code does it; Shiki's codeToTokens would skip blank lines, which end blocks in Markdown. */
function eachLine(text, tokenize) {
  let state = null;
  return text.split('\n').map(line => {
    const result = tokenize(line, state);
    state = result.ruleStack;
    return result.tokens;
  });
}

async function scopes(language, files) {
  const shiki = await load(language);
  const grammar = shiki.getLanguage(language);
  const { colorMap } = shiki.setTheme(THEME);
  const colourOf = metadata => colorMap[(metadata >>> 15) & 0x1ff].toLowerCase();
  return files.map(file => {
    const text = fs.readFileSync(file, 'utf8');
    return {
      file,
      scopes: eachLine(text, (line, state) => grammar.tokenizeLine(line, state, 0))
        .map(tokens => tokens.map(token => [token.startIndex, token.scopes.join(' ')])),
      colors: eachLine(text, (line, state) => grammar.tokenizeLine2(line, state, 0))
        .map(words => [...words].flatMap((start, i) => (i % 2 ? [] : [[start, colourOf(words[i + 1])]]))),
    };
  });
}

async function bestMillis(language, files, engine) {
  const grammar = (await load(language, engine)).getLanguage(language);
  const texts = files.map(file => fs.readFileSync(file, 'utf8'));
  let best = Infinity;
  for (let pass = 0; pass < 12; pass++) {
    const start = performance.now();
    texts.forEach(text => eachLine(text, (line, state) => grammar.tokenizeLine(line, state, 0)));
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const speed = async (language, files) => ({
  files,
  oniguruma: await bestMillis(language, files),
  javascript: await bestMillis(language, files, createJavaScriptRegexEngine({ forgiving: true })),
});

fs.mkdirSync(out, { recursive: true });
for (const language of fs.readdirSync(samples).filter(id => id in bundledLanguages)) {
  const files = choose(language);
  if (files.length > 0) {
    const result = await (task === 'speed' ? speed : scopes)(language, files);
    fs.writeFileSync(path.join(out, language + '.json'), JSON.stringify(result));
  }
}
