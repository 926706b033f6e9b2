// Reference counts. The garbage collector frees the memory, so they serve to find a program's mistakes.

export interface Counted {
  refcnt: number;
  /** Whether the last reference was given up, and not just lent. It means nothing while there is one. */
  released: boolean;
}

export function isReleased(counted: Counted): boolean {
  return counted.refcnt === 0 && counted.released;
}

class Tally {
  /** How many have a reference. */
  live = 0;

  acquire<T extends Counted>(counted: T): T {
    if (counted.refcnt++ === 0) this.live++;
    return counted;
  }

  /** Takes a reference back without releasing, as at the end of a loan. */
  giveBack(counted: Counted): void {
    if (counted.refcnt > 0 && this.release(counted)) counted.released = false;
  }

  /** Returns true if no reference is left. */
  release(counted: Counted): boolean {
    if (counted.refcnt > 0) {
      if (--counted.refcnt > 0) return false;
      this.live--;
    }
    return (counted.released = true);
  }
}

export const handles = new Tally();
export const strings = new Tally();

/** How many handles have a reference. If a piece of code leaves this higher than it was, it leaks. */
export function liveHandles(): number {
  return handles.live;
}

/** How many strings have a reference. */
export function liveStrings(): number {
  return strings.live;
}
