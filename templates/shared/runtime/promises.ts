// Converting a promise makes a second one, whose rejection is unhandled even if that of the first is handled.

/** For a promise that its receiver did not ask for, and may never look at. */
export function markHandled<T>(promise: T): T {
  if (promise instanceof Promise) promise.catch(() => {});
  return promise;
}
