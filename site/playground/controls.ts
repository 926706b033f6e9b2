// What the two pages share.

/** Those that the DOM is generated in. The IDL's page offers `web` too. */
export type Style = 'typescript' | 'java' | 'gdome' | 'smart';

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly text: string;
  /** Where pressing it puts the caret. */
  readonly place?: { readonly editor: HTMLTextAreaElement; readonly line: number; readonly column: number };
}

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`The page has no ${kind.name} with the id ${id}.`);
  return element;
}

export const form = byId('playground', HTMLFormElement);

export const choice = (name: string) => (form.elements.namedItem(name) as RadioNodeList).value;
export const chosenStyle = () => choice('binding') as Style;

/** Runs `action` once typing has paused. */
export function afterTyping(editors: readonly HTMLTextAreaElement[], action: () => void): void {
  let timer: number | undefined;
  for (const editor of editors) {
    editor.addEventListener('input', () => {
      window.clearTimeout(timer);
      timer = window.setTimeout(action, 250);
    });
  }
}

function goTo({ editor, line, column }: NonNullable<Problem['place']>): void {
  const lineStart = editor.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  editor.setSelectionRange(lineStart + column - 1, lineStart + column - 1);
  editor.focus();
}

export function showProblems(problems: readonly Problem[]): void {
  const buttons = problems.map(({ severity, text, place }) => {
    const button = document.createElement('button');
    Object.assign(button, { type: 'button', className: severity, textContent: text });
    if (place) button.addEventListener('click', () => goTo(place));
    return button;
  });
  byId('problems', HTMLDivElement).replaceChildren(...buttons);
}
