// `check` and `scaffold`: the commands that look at the core. Importing this loads the TypeScript compiler.
import { formatLocation } from '../diagnostics/format.js';
import { nearestName } from '../diagnostics/suggest.js';
import { auditCore, isUsable, type Audit } from './audit.js';
import { CoreProgram } from './core-program.js';
import type { CoreJob, TextFile } from './job.js';
import { labelOf, requirementsOf, sourceOf } from './requirements.js';
import { Scaffolder } from './scaffold.js';

const SCAFFOLD_HINT = "'idlsmith scaffold' adds it";
const MOST_NAMES_IN_HINT = 12;

function examine(job: CoreJob): { program: CoreProgram; audits: Audit[] } {
  const requirements = requirementsOf(job.model);
  const program = new CoreProgram(job, requirements);
  return { program, audits: program.reportSyntaxErrors() ? auditCore(program, requirements) : [] };
}

function misspellingHint(name: string, spareNames: readonly string[]): string | undefined {
  const near = nearestName(name, spareNames);
  return near && `the core has '${near}'; is that a misspelling?`;
}

function reportUnusable({ requirement, exported }: Audit, { reporter }: CoreJob): void {
  if (!exported || isUsable(requirement, exported)) return;
  const { name, location } = requirement.container;
  reporter.error(
    `the core's '${name}' is not a class, or comes from a module that cannot be found`,
    location,
  );
}

function reportMissingClass({ requirement }: Audit, { reporter }: CoreJob, spareExports: string[]): void {
  const { container, statics, own } = requirement;
  const names = [...statics, ...own].map(({ name }) => name);
  const listed =
    names.slice(0, MOST_NAMES_IN_HINT).join(', ') + (names.length > MOST_NAMES_IN_HINT ? ', …' : '');
  reporter.error(`the core does not export '${container.name}'`, container.location, {
    hint: misspellingHint(container.name, spareExports) ?? SCAFFOLD_HINT + (listed && `, with ${listed}`),
  });
}

function reportGaps(
  { requirement, exported, lacking, lacksConstructor }: Audit,
  { reporter }: CoreJob,
  program: CoreProgram,
): void {
  const { container, constructors, statics, instance } = requirement;
  if (lacksConstructor) {
    reporter.error(`the core lacks '${container.name}.constructor'`, constructors[0].source.location, {
      hint: SCAFFOLD_HINT,
    });
  }
  for (const slot of lacking) {
    const isStatic = statics.includes(slot);
    const holder = isStatic ? exported?.value : exported?.instance;
    const spare = [...(holder ? program.propertiesOf(holder).keys() : [])].filter(
      (name) => !instance.has(name) && !/^[#_]/.test(name),
    );
    const what = `${isStatic && container.kind !== 'namespace' ? 'the static ' : ''}'${labelOf(requirement, slot)}'`;
    const near = misspellingHint(slot.name, spare);
    reporter.error(`the core lacks ${what}`, sourceOf(slot).location, { hint: near ?? SCAFFOLD_HINT });
  }
}

function reportFaults(
  { faults }: Audit,
  { reporter }: CoreJob,
  program: CoreProgram,
  severity: 'error' | 'notice',
): void {
  for (const { label, complaint, source, declaration, isMild } of faults) {
    const place = declaration && program.locate(declaration.getSourceFile(), declaration.getStart());
    reporter[isMild ? 'notice' : severity](`'${label}' ${complaint}`, source.location, {
      hint: place && `see ${formatLocation(place)}`,
    });
  }
}

/** Reports each class and member that the core lacks or mistypes, at its line in the IDL. */
export function checkCore(job: CoreJob): void {
  const { program, audits } = examine(job);
  const defined = new Set(job.model.definitions.map(({ name }) => name));
  const spareExports = [...program.exports().keys()].filter((name) => !defined.has(name));
  for (const audit of audits) {
    if (!audit.exported && !audit.requirement.isOptional) reportMissingClass(audit, job, spareExports);
    reportUnusable(audit, job);
    reportGaps(audit, job, program);
    reportFaults(audit, job, program, 'error');
  }
}

/** The core's files with stubs for what they lack. Members that are there but mistyped get a warning. */
export function scaffoldCore(job: CoreJob): TextFile[] {
  const { program, audits } = examine(job);
  for (const audit of audits) {
    reportUnusable(audit, job);
    reportFaults(audit, job, program, 'notice');
  }
  return new Scaffolder(job, program, audits).run();
}
