// The helpers that are written beside a wrapper style's code, so that it needs no idlsmith to run.
import { isContainer } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { surfaceOf } from '../neutral/surface.js';
import type { FileView } from '../target.js';
import { coreTypesOf } from './core-types.js';
import { stringLiteral } from './literals.js';

export function runtimeFile(name: string, template = `runtime-${name}`): FileView {
  return { path: `runtime/${name}.ts`, template, data: {} };
}

function needsCore(model: Model): boolean {
  return model.definitions.filter(isContainer).some((container) => {
    const { constructors, statics } = surfaceOf(model, container);
    return container.kind !== 'exception' && constructors.length + statics.length > 0;
  });
}

/** All but `runtime/objects.ts`, in which a style says what its wrappers are. */
export function supportFiles(model: Model, core: string | undefined): FileView[] {
  const specifier = core !== undefined && needsCore(model) ? stringLiteral(core) : undefined;
  const names = [
    'access',
    'callbacks',
    'containers',
    'convert',
    'identity',
    'interfaces',
    'shapes',
    'unions',
  ];
  return [
    { path: 'core.ts', template: 'core', data: { specifier } },
    coreTypesOf(model).file,
    ...names.map((name) => runtimeFile(name)),
  ];
}
