// The committed results of the W3C DOM Test Suite. After the line of styles, `suite type` starts a group of cases.
// A case is indented by a space and lists what it tests. A style that does not pass it is indented by two.

export interface Result {
  readonly status: 'pass' | 'fail' | 'skip';
  readonly message?: string;
}

/** One case, run on the fixtures of one content type. */
export interface Run {
  readonly suite: string;
  readonly name: string;
  readonly contentType: string;
  readonly subjects: readonly { readonly interface: string; readonly member?: string }[];
  readonly results: Record<string, Result>;
}

export interface Report {
  readonly styles: readonly string[];
  readonly cases: readonly Run[];
}

export function printReport({ styles, cases }: Report): string {
  const groups = new Map<string, string[]>();
  for (const { suite, contentType, name, subjects, results } of cases) {
    const heading = `${suite} ${contentType}`;
    const lines = groups.get(heading) ?? [heading];
    groups.set(heading, lines);
    const tested = subjects.map((each) =>
      each.member ? `${each.interface}.${each.member}` : each.interface,
    );
    lines.push(['', name, ...tested].join(' '));
    for (const [style, { status, message = '' }] of Object.entries(results))
      if (status !== 'pass') lines.push(`  ${style} ${status} ${message.replace(/\s+/g, ' ')}`.trimEnd());
  }
  return [styles.join(' '), ...[...groups.values()].flat(), ''].join('\n');
}

export function parseReport(text: string): Report {
  const [first, ...lines] = text.trimEnd().split(/\r?\n/);
  const styles = first.split(' ');
  const cases: Run[] = [];
  let [suite, contentType] = ['', ''];
  for (const line of lines) {
    const [name, ...words] = line.trimStart().split(' ');
    if (line.startsWith('  ')) {
      const message = words.slice(1).join(' ') || undefined;
      cases.at(-1)!.results[name] = { status: words[0] as Result['status'], message };
    } else if (line.startsWith(' ')) {
      const subjects = words.map((word) => ({
        interface: word.split('.')[0],
        member: word.split('.').at(1),
      }));
      const results = Object.fromEntries(styles.map((style) => [style, { status: 'pass' } as const]));
      cases.push({ suite, contentType, name, subjects, results });
    } else {
      [suite, contentType] = [name, words[0]];
    }
  }
  return { styles, cases };
}
