// The functions of gdome-xpath.h that the IDL lacks. Each gives a handle with one reference.
import {
  type GdomeException,
  type GdomeNode,
  type GdomeXPathEvaluator,
  type GdomeXPathNSResolver,
  type GdomeXPathResult,
  gdome_xpeval_createNSResolver,
  gdome_xpeval_unref,
  wrap,
} from '../../../generated/gdome/index.js';
import { fail } from '../../../generated/gdome/runtime/errors.js';
import { enter } from '../../../generated/gdome/runtime/handles.js';
import { kinds } from '../../../generated/gdome/runtime/kinds.js';
import { Document } from '../../interfaces/document.js';
import { ANY_TYPE } from '../../tree/constants.js';
import { XPathEvaluator } from '../../xpath/evaluator.js';
import { XPathResult } from '../../xpath/result.js';

/** An evaluator for the nodes of any document. */
export function gdome_xpeval_mkref(): GdomeXPathEvaluator {
  return wrap(new XPathEvaluator());
}

/** A result without nodes, to pass to `gdome_xpeval_evaluate`. */
export function gdome_xpeval_createResult(
  self: GdomeXPathEvaluator | null,
  exc: GdomeException,
): GdomeXPathResult | null {
  try {
    enter(self, kinds.get('XPathEvaluator')!, exc);
    return wrap(new XPathResult(new Document(), [], ANY_TYPE));
  } catch (error) {
    return fail(exc, error, null);
  }
}

/** A resolver for the prefixes at a node. For one that calls a function, use `gdome_xpnsresolv_aux_mkref`. */
export function gdome_xpnsresolv_mkref(nodeResolver: GdomeNode | null): GdomeXPathNSResolver | null {
  const [evaluator, exc] = [gdome_xpeval_mkref(), { code: 0 }];
  const resolver = gdome_xpeval_createNSResolver(evaluator, nodeResolver, exc);
  gdome_xpeval_unref(evaluator, exc);
  return resolver;
}
