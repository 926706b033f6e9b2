import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as core from './fixtures/library-core.js';
import { generate } from './support.js';

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const idl = readFileSync(fixture('library.idl'), 'utf8');
const run = await generate(idl, { core: fixture('library-core.js').href });
const java = await run.load('java');
const smart = await run.load('smart');
const { Atlas, Book, Catalogue, Deliveries, Desk, Item, Labels, Lendable, Shelf, unwrap, wrap } = java;

function expectSame(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, index) => expect(actual[index]).toBe(value));
}

describe('wrapping', () => {
  it('gives one wrapper, of the most derived interface', () => {
    const shelf = new Shelf();
    const atlas = new core.Atlas('Maps', unwrap(shelf));
    expect(shelf.item(0).constructor).toBe(Atlas);
    expect(shelf.item(0)).toBe(wrap(atlas));
    expect(wrap(wrap(atlas))).toBe(wrap(atlas));
    expect(wrap(atlas).getShelf()).toBe(shelf);
    expect(unwrap(wrap(atlas))).toBe(atlas);
  });

  it('walks from an unknown tag to a known one', () => {
    class Comic extends core.Book {
      get [Symbol.toStringTag]() {
        return 'Comic';
      }
    }
    expect(wrap(new Comic('x')).constructor).toBe(Book);
  });

  it('falls back on the declared type, and learns from a more derived one', () => {
    const shelf = new Shelf();
    const untagged = { title: 'x' };
    unwrap(shelf).add(untagged);
    const first = shelf.item(0);
    expect(first.constructor).toBe(Item);
    core.Book.favourite = untagged;
    expect(Book.getFavourite()).toBe(first);
    expect(shelf.item(0).constructor).toBe(Book);
  });

  it('knows an untagged object by its class when nothing is declared', () => {
    expect(wrap(new core.Shelf()).constructor).toBe(Shelf);
    expect(wrap({}, Shelf).constructor).toBe(Shelf);
    expect(() => wrap({})).toThrow(/^wrap: expected an object whose Symbol.toStringTag/);
    expect(() => unwrap(new core.Shelf())).toThrow(/^unwrap: expected a wrapper/);
  });

  it('finds the wrapper of an untagged object in a union', () => {
    const item = wrap({ title: 'x' }, Item);
    expect(new Shelf().echoUnion(item)).toBe(item);
  });

  it('passes null through', () => {
    expect([wrap(null), unwrap(null), new Shelf().item(0), new Shelf().echoRows(null)]).toEqual([
      null,
      null,
      null,
      null,
    ]);
  });

  it('leaves no mark on an object, and wraps a frozen one', () => {
    const book = new core.Book('x');
    wrap(book);
    expect(Reflect.ownKeys(book)).toEqual(['title', 'shelf']);
    const frozen = Object.freeze(Object.assign(new core.Book('x'), { $wrapper: undefined }));
    expect(wrap(frozen)).toBe(wrap(frozen));
  });

  it('shares a reserved field between styles without losing identity', () => {
    const book = Object.assign(new core.Book('x'), { $wrapper: undefined });
    const first = wrap(book);
    expect(book.$wrapper).toBe(first);
    const pointer = smart.wrap(book);
    expect(book.$wrapper).toBe(pointer);
    expectSame([wrap(book), smart.wrap(book), wrap(book)], [first, pointer, first]);
    expect(wrap(Object.assign(new core.Book(''), book))).not.toBe(first);
  });

  it('counts what includes a mixin as its instance', () => {
    expect(new Book('x')).toBeInstanceOf(Lendable);
    expect(new Shelf()).not.toBeInstanceOf(Lendable);
  });
});

describe('members', () => {
  it('forward attributes, constants and stringifiers', () => {
    const book = new Book('Old');
    book.setTitle('New');
    expect([unwrap(book).title, book.getTitle(), `${book}`, Book.BOOK]).toEqual(['New', 'New', '<New>', 1]);
  });

  it('reach constructors, statics and namespaces', () => {
    const book = new Book('x', Desk.getReturns());
    expect(Desk.newest(Desk.getReturns())).toBe(book);
    expect(Book.copyOf(book).getTitle()).toBe('x');
    Book.setFavourite(book);
    expect(core.Book.favourite).toBe(unwrap(book));
  });

  it('keep the class of a subclass', () => {
    class Novel extends Book {}
    const shelf = new Shelf();
    const novel = new Novel('x', shelf);
    expect(shelf.item(0)).toBe(novel);
    expect(novel).toBeInstanceOf(Novel);
  });

  it('give the core exactly the arguments of an overload', () => {
    const shelf = new Shelf();
    const books = ['a', 'b', 'c'].map((title) => new Book(title));
    shelf.add(...books);
    expect(shelf.find('b')).toBe(books[1]);
    expectSame(shelf.find(books[1], 2), books.slice(1));
    expectSame([...shelf], books);
  });

  it('name unnamed getters, setters and deleters', () => {
    const [labels, book] = [new Labels(), new Book('x')];
    labels.setNamedItem('a', book);
    expect(unwrap(labels).a).toBe(unwrap(book));
    expect(labels.namedItem('a')).toBe(book);
    labels.deleteNamedItem('a');
    expect([labels.namedItem('a'), labels.namedItem('constructor')]).toEqual([null, null]);
  });

  it('make a maplike a map', () => {
    const [catalogue, book, shelf] = [new Catalogue(), new Book('x'), new Shelf()];
    expect(catalogue.set(book, shelf)).toBe(catalogue);
    expect(unwrap(catalogue).get(unwrap(book))).toBe(unwrap(shelf));
    expect([catalogue.getSize(), catalogue.has(book), catalogue.get(new Book('y'))]).toEqual([
      1,
      true,
      undefined,
    ]);
    expectSame([...catalogue][0], [book, shelf]);
    const seen = [];
    catalogue.forEach(function (...args) {
      seen.push(this, ...args);
    }, book);
    expectSame(seen, [book, shelf, book, catalogue]);
  });

  it('iterate asynchronously, in and out', async () => {
    const book = new Book('x');
    async function* later() {
      yield book;
    }
    for (const source of [[book], later()]) {
      const seen = [];
      for await (const item of new Deliveries(source)) seen.push(item);
      expectSame(seen, [book]);
      expect(core.received.value).toBe(unwrap(book));
    }
  });

  it("let the core's exceptions through", () => {
    const shelf = new Shelf();
    expect.assertions(1);
    try {
      shelf.fail();
    } catch (error) {
      expect(error).toBe(unwrap(shelf).error);
    }
  });
});

describe('objects are converted', () => {
  const shelf = new Shelf();
  const book = new Book('x');

  it.each([
    ['nested arrays', 'echoRows', [[book]], (value) => value[0][0]],
    ['records', 'echoRecord', { ['__proto__']: book }, (value) => Object.values(value)[0]],
    ['dictionaries', 'echoLoan', { renews: { item: book } }, (value) => value.renews.item],
    ['unions', 'echoUnion', book, (value) => value],
    ['arrays in unions', 'echoUnion', new Set([book]), (value) => value[0]],
    ['dictionaries in unions', 'echoUnion', { item: book }, (value) => value.item],
    ['promises', 'echoPromise', Promise.resolve(book), (value) => value],
  ])('in %s', async (_, member, value, pick) => {
    expect(pick(await shelf[member](value))).toBe(book);
    expect(pick(await core.received.value)).toBe(unwrap(book));
  });

  it('but not the plain members of a union', () => {
    for (const value of ['text', new ArrayBuffer(1)]) expect(shelf.echoUnion(value)).toBe(value);
    expect(shelf.echoEither(shelf)).toBe(shelf);
  });

  it("without changing the caller's dictionary or losing its inherited fields", () => {
    const loan = Object.freeze({ __proto__: { days: 3 }, item: book, extra: 1 });
    shelf.echoLoan(loan);
    expect(core.received.value).toEqual({ days: 3, item: unwrap(book), extra: 1 });
  });

  it('as values of any', () => {
    shelf.setNote(book);
    expect(unwrap(shelf).note).toBe(unwrap(book));
    expect(shelf.getNote()).toBe(book);
    const data = { a: 1 };
    shelf.setNote(data);
    expect(shelf.getNote()).toBe(data);
  });

  it('once for a frozen array or a promise', () => {
    expect(shelf.getFeatured()).toBe(shelf.getFeatured());
    expect(Object.isFrozen(shelf.getFeatured())).toBe(true);
    expect(shelf.getNext()).toBe(shelf.getNext());
  });

  it('live in an observable array', () => {
    shelf.getWanted().push(book);
    expectSame(unwrap(shelf).wanted, [unwrap(book)]);
    expectSame([...shelf.getWanted()], [book]);
  });
});

describe('callbacks', () => {
  it('get wrappers and give back core objects', () => {
    const shelf = new Shelf();
    const book = new Book('x', shelf);
    let seen;
    const result = shelf.visit(function (...args) {
      seen = [this, ...args];
      return book;
    });
    expectSame(seen, [shelf, book, shelf]);
    expectSame([result, core.received.value], [book, unwrap(book)]);
  });

  it('keep their identity both ways', () => {
    const [first, second, visitor] = [new Shelf(), new Shelf(), (item) => item];
    first.setVisitor(visitor);
    second.setVisitor(visitor);
    expect(unwrap(first).visitor).toBe(unwrap(second).visitor);
    expect(first.getVisitor()).toBe(visitor);
  });

  it('of the core can be called with wrappers', () => {
    const [shelf, book] = [new Shelf(), new Book('x')];
    const original = (item) => new core.Atlas(item.title);
    unwrap(shelf).visitor = original;
    expect(shelf.getVisitor()(book, shelf).getTitle()).toBe('x');
    shelf.setVisitor(shelf.getVisitor());
    expect(unwrap(shelf).visitor).toBe(original);
  });

  it('may be a function or an object for a callback interface', () => {
    const [shelf, book] = [new Shelf(), new Book('x')];
    const watcher = {
      seen: [],
      added(item) {
        this.seen.push(item);
      },
    };
    for (const form of [watcher, (item) => watcher.added(item)]) {
      shelf.setWatcher(form);
      shelf.add(book);
      expect(shelf.getWatcher()).toBe(form);
    }
    expectSame(watcher.seen, [book, book]);
  });
});

describe('a TypeError', () => {
  const shelf = new Shelf();

  it.each([
    [() => shelf.add('x'), 'Shelf.add: expected Item, but got a string'],
    [() => shelf.add(shelf), 'Shelf.add: expected Item, but got an instance of Shelf'],
    [() => shelf.add(new core.Book('x')), 'Shelf.add: expected Item in this style, but got a core object'],
    [() => shelf.add(smart.createBook('x')), 'Shelf.add: expected Item, but got a wrapper of another style'],
    [() => shelf.echoRows(1), 'Shelf.echoRows: expected an array, but got a number'],
    [() => shelf.echoLoan({ item: 1 }), 'Shelf.echoLoan: expected Item'],
    [() => shelf.echoEither(new Labels()), 'Shelf.echoEither: expected Book or Shelf'],
    [() => shelf.visit({}), 'Shelf.visit: expected a function'],
    [() => shelf.setWatcher(1), 'Shelf.setWatcher: expected a function or an object'],
    [() => new Book('x', 1), 'new Book: expected Shelf'],
    [() => new Atlas('x'), 'Atlas has no constructor'],
    [() => new java.Unbuilt(), 'Unbuilt is not exported by the core'],
  ])('says where and why: %#', (action, message) => {
    expect(action).toThrow(TypeError);
    expect(action).toThrow(message);
  });

  it('asks for a core only when one is needed', async () => {
    const bare = await (await generate(idl, { targets: ['java'] })).load('java');
    expect(bare.wrap(new core.Book('x')).getTitle()).toBe('x');
    expect(() => new bare.Book('x')).toThrow('Book needs a core');
  });
});

describe('a smart pointer', () => {
  const book = () => smart.wrap(new core.Book('x'));

  it('has get_ and set_ accessors', () => {
    const pointer = book();
    pointer.set_title('y');
    expect([pointer.get_title(), pointer.get_shelf()]).toEqual(['y', null]);
  });

  it('is copied, and cast up and down', () => {
    const original = book();
    const item = new smart.Item(original);
    expect(item).not.toBeInstanceOf(smart.Book);
    for (const cast of [new smart.Book(original), new smart.Book(item), new smart.Lendable(item)]) {
      expect([cast.isNull(), cast.equals(original), cast.equals(book())]).toEqual([false, true, false]);
    }
  });

  it('is null when empty or after a failed cast', () => {
    const nulls = [new smart.Atlas(book()), new smart.Shelf(book()), new smart.Item(), new smart.Book(null)];
    for (const pointer of [...nulls, new smart.Item(nulls[0])]) {
      expect([pointer.isNull(), pointer.equals(nulls[0]), pointer.equals(null)]).toEqual([true, true, true]);
      expect(smart.unwrap(pointer)).toBeNull();
    }
    expect(book().equals(null)).toBe(false);
  });

  it('says so when it is used while null, and stands for null as an argument', () => {
    expect(() => new smart.Item().get_title()).toThrow('Cannot use title through a null pointer');
    expect(() => new smart.Item().set_title('x')).toThrow('null pointer');
    const pointer = smart.createBook('x', smart.createShelf());
    pointer.set_shelf(new smart.Shelf());
    expect(smart.unwrap(pointer).shelf).toBeNull();
  });

  it("calls the IDL's constructor with anything but a pointer", () => {
    expect(new smart.Book('x').get_title()).toBe('x');
    expect([new smart.Shelf().isNull(), smart.createShelf().isNull()]).toEqual([true, false]);
    expect(() => new smart.Item('x')).toThrow('new Item: expected a pointer, but got a string');
  });
});

it('lets the core iterate over a callback object that the IDL makes iterable', async () => {
  const own = await generate(`
    interface Part {};
    callback interface Source { iterable<Part>; };
    interface Sink { undefined drain(Source source); };`);
  const { wrap } = await own.load('java');
  const part = { [Symbol.toStringTag]: 'Part' };
  const drained = [];
  const sink = wrap({ [Symbol.toStringTag]: 'Sink', drain: (source) => drained.push(...source) });
  sink.drain([wrap(part)]);
  expectSame(drained, [part]);
});
