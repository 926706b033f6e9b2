export interface IdlExample {
  readonly title: string;
  readonly idl: string;
  readonly sheet: string;
}

export const examples: readonly IdlExample[] = [
  {
    title: 'Web IDL',
    idl: `enum Repeat { "off", "one", "all" };

/** One piece of music. */
interface Track {
  constructor(DOMString title, double seconds);
  attribute DOMString title;
  readonly attribute double seconds;
};

/** Tracks in the order in which they play. */
interface Playlist {
  attribute Repeat repeat;
  readonly attribute Track? current;
  undefined add(Track track, optional boolean next = false);
  sequence<Track> find(DOMString words);
};
`,
    sheet: '',
  },
  {
    title: 'OMG IDL with an erratum',
    idl: `#pragma prefix "example.org"
module bank
{
  exception Refusal {
    unsigned short code;
  };
  const unsigned short NO_FUNDS_ERR = 1;

  interface Account {
    attribute long balance;
    /** @throws Refusal NO_FUNDS_ERR: when the balance is too low. */
    void withdraw(in long amount) raises(Refusal);
  };
};
`,
    sheet: `version: 1
source: The bank's errata
entries:
  - id: balance-read-only
    summary: Only a transaction changes the balance.
    target: Account.balance
    expect: { readonly: false }
    change: { readonly: true }
`,
  },
  {
    title: 'A mistake',
    idl: `interface Lamp {
  attribute boolean on
  boolean toggle();
};
`,
    sheet: '',
  },
];
