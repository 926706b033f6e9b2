import { join } from 'node:path';
import { implementation } from '../../../core/entry/dom.js';
import { parseHtmlFile, parseXmlFile } from '../../../core/entry/node.js';
import type { Adapter } from './adapters.js';
import type { Case, Step } from './cases.js';
import { hasFeature } from './conditions.js';
import { Scope, type Environment } from './scope.js';
import { runBody } from './statements.js';

export interface Result {
  status: 'pass' | 'fail' | 'skip';
  message?: string;
}

/** The settings that a case may choose. References are kept unless it says otherwise, as one case assumes. */
const defaultSettings = { expandEntityReferences: false, namespaceAware: true, validating: false };

export type Settings = typeof defaultSettings;

/** The settings that are facts about this DOM. */
const fixedSettings = {
  signed: true,
  hasNullString: true,
  coalescing: false,
  ignoringElementContentWhitespace: false,
  ignoringComments: false,
  schemaValidating: false,
};

const isPrecondition = ({ name, attributes }: Step) =>
  name === 'implementationAttribute' || (name === 'hasFeature' && !('var' in attributes));

/** Applies a precondition to the settings, and tells whether it can be met. */
function meet(step: Step, settings: Settings, scope: Scope): boolean {
  const { name, value = 'true' } = step.attributes;
  const wanted = value === 'true';
  if (step.name === 'hasFeature') return hasFeature(step, scope) === wanted;
  if (Object.hasOwn(fixedSettings, name)) return fixedSettings[name] === wanted;
  if (!Object.hasOwn(settings, name)) throw new Error(`unknown construct: implementationAttribute ${name}`);
  settings[name] = wanted;
  return true;
}

function load(adapter: Adapter, path: string, settings: Settings) {
  if (adapter.remote) return adapter.remote.load(path, settings);
  if (path.endsWith('.html')) return adapter.wrap(parseHtmlFile(path));
  return adapter.wrap(
    parseXmlFile(path, {
      entityReferences: settings.expandEntityReferences ? 'expand' : 'keep',
      namespaces: settings.namespaceAware,
      externalEntities: settings.validating,
    }),
  );
}

export function runCase(
  { steps, fixtures }: Pick<Case, 'steps' | 'fixtures'>,
  adapter: Adapter,
  contentType: string,
  preferred: Partial<Settings> = {},
): Result {
  const settings = { ...defaultSettings, ...preferred };
  const environment: Environment = {
    adapter,
    contentType,
    get settings() {
      return { ...fixedSettings, ...settings };
    },
    implementation: adapter.remote?.implementation ?? adapter.wrap(implementation),
    load: (fixture) =>
      load(adapter, join(fixtures, `${fixture}.${contentType.slice('text/'.length)}`), settings),
    callbackFailures: [],
  };
  const scope = new Scope(environment);
  try {
    const unmet = steps.filter(isPrecondition).find((step) => !meet(step, settings, scope));
    if (unmet) return { status: 'skip', message: `needs ${JSON.stringify(unmet.attributes)}` };
    runBody(
      steps.filter((step) => !isPrecondition(step)),
      scope,
    );
    if (environment.callbackFailures.length > 0) throw environment.callbackFailures[0];
    return { status: 'pass' };
  } catch (error) {
    return { status: 'fail', message: error instanceof Error ? error.message : String(error) };
  }
}
