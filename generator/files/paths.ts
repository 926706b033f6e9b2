/** The one spelling of a path: forward slashes, with `.` and `..` followed as far as they can be. */
export function normalizePath(path: string): string {
  const [, root, rest] = /^((?:[A-Za-z]:)?\/{1,2}|)(.*)$/s.exec(path.replaceAll('\\', '/'))!;
  const parts: string[] = [];
  for (const part of rest.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return root + parts.join('/');
}
