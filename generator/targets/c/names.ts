// The names of a header, which must do for C and for C++.
import {
  type Container,
  FlatNames,
  type Reporter,
  Scope,
  type SourceLocation,
  snakeCase,
} from '../../target.js';

/** The keywords of both, and the macros of their compilers and standard headers that could be a member's name. */
const RESERVED = `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
  char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit
  continue decltype default delete do double dynamic_cast else enum explicit export extern false float for friend
  goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected
  public register reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast
  struct switch template this thread_local throw true try typedef typeid typename typeof union unsigned using
  virtual void volatile wchar_t while xor xor_eq
  EOF NULL assert errno i386 linux offsetof size_t stderr stdin stdout unix`.split(/\s+/);

export class Names extends FlatNames {
  /** A generated function that would have one of the `handwritten` names gets `_` appended. */
  constructor(
    prefix: string,
    private readonly handwritten: readonly string[],
    reporter?: Reporter,
  ) {
    super(prefix, [...RESERVED, ...handwritten], reporter);
  }

  override newMember(container: Container, name: string, location?: SourceLocation): string {
    const isMeant = this.handwritten.includes(`${this.prefix}${this.partOf(container)}_${name}`);
    return super.newMember(container, name, isMeant ? undefined : location);
  }

  /** For the parameters of a function, or the fields of a struct. */
  local(...reserved: string[]): Scope {
    return new Scope({ parent: this.scope, reserved });
  }

  /** `Color` and `dark-red` give `PREFIX_COLOR_DARK_RED`. */
  enumerator(typeLabel: string, value: string, id: string): string {
    const words = snakeCase(value || 'empty').replace(/^_(?=\d)/, '');
    return this.constant(`${snakeCase(typeLabel)}_${words}`.toUpperCase(), `enumerator ${id}`);
  }
}
