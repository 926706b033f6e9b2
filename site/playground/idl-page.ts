import type { Diagnostic } from '../../generator/diagnostics/diagnostic.js';
import { formatDiagnostic } from '../../generator/diagnostics/format.js';
import { generateInMemory } from '../../generator/project/memory.js';
import type { RenderedFile } from '../../generator/view/target.js';
import type { BuiltInTargetName } from '../../generator/targets/index.js';
import { highlight } from '../../generator/targets/docs/highlight.js';
import { afterTyping, byId, choice, form, type Problem, showProblems } from './controls.js';
import { examples } from './idl-examples.js';

const IDL_FILE = 'input.idl';
const SHEET_FILE = 'errata.yaml';

const idl = byId('idl', HTMLTextAreaElement);
const sheet = byId('sheet', HTMLTextAreaElement);
const exampleList = byId('example', HTMLSelectElement);
const fileList = byId('file', HTMLSelectElement);
const output = byId('output', HTMLPreElement);

let files: readonly RenderedFile[] = [];
let latestRun = 0;

function problemOf(diagnostic: Diagnostic): Problem {
  const { severity, location } = diagnostic;
  const editor = location?.file === SHEET_FILE ? sheet : idl;
  return {
    severity,
    text: formatDiagnostic(diagnostic, editor.value),
    place: location && { editor, ...location },
  };
}

function showFile(): void {
  output.innerHTML = highlight(files.find(({ path }) => path === fileList.value)?.text ?? '', 'ts');
}

/** Stays on the open file. Otherwise it opens the one that says most about the IDL. */
function listFiles(definitionNames: readonly string[]): void {
  const paths = files.map(({ path }) => path);
  const wanted = fileList.dataset.style === choice('binding') ? fileList.value : undefined;
  const mentions = ({ text }: RenderedFile) => definitionNames.filter((name) => text.includes(name)).length;
  const [richest] = files.toSorted((a, b) => mentions(b) - mentions(a) || b.text.length - a.text.length);
  fileList.replaceChildren(...paths.map((path) => new Option(path)));
  fileList.value = paths.find((path) => path === wanted) ?? richest?.path ?? '';
  fileList.dataset.style = choice('binding');
  fileList.hidden = paths.length === 0;
}

async function regenerate(): Promise<void> {
  const run = ++latestRun;
  const { model, targets, diagnostics } = await generateInMemory({
    files: { [IDL_FILE]: idl.value, [SHEET_FILE]: sheet.value },
    errata: sheet.value.trim() === '' ? [] : [SHEET_FILE],
    targets: [choice('binding') as BuiltInTargetName],
    core: './core.js',
  });
  if (run !== latestRun) return;
  files = targets[0]?.files ?? [];
  showProblems(diagnostics.map(problemOf));
  listFiles(model?.definitions.map(({ name }) => name) ?? []);
  showFile();
}

function openExample(): void {
  ({ idl: idl.value, sheet: sheet.value } = examples[exampleList.selectedIndex]);
  void regenerate();
}

exampleList.append(...examples.map(({ title }) => new Option(title)));
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('change', ({ target }) => {
  if (target === exampleList) openExample();
  else if (target === fileList) showFile();
  else if (target instanceof HTMLInputElement) void regenerate();
});
afterTyping([idl, sheet], regenerate);
openExample();
