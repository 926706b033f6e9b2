/** What templates may call, besides `if`, `unless`, `each`, `with` and `lookup`. Views decide the rest. */
export const helpers = {
  eq: (left: unknown, right: unknown) => left === right,
  // Handlebars adds an argument of its own, which stands in the separator's place if that is left out.
  join: (list: unknown, separator: unknown) =>
    Array.isArray(list) ? list.join(typeof separator === 'string' ? separator : ', ') : '',
};
