import { type Link, strongestLinks } from '../model/link.js';
import type { Executed, Run, WholeSuite } from '../model/run.js';
import { type AsideReason, type SetAside, takesPart } from '../model/set-aside.js';

/** All that a step may say of a run. It can add to a run and set it aside, and can neither remove it nor change its result. */
export interface Amendment extends Partial<
  Pick<Executed, 'caseId' | 'level' | 'noLink' | 'fits' | 'parts' | 'groups' | 'source'>
> {
  wholeSuite?: WholeSuite;
  setAside?: SetAside;
  moreLinks?: readonly Link[];
  linksAside?: { reason: AsideReason; targets: readonly string[] };
}

export type Decision<Some extends Run = Run> = (run: Some) => Amendment | undefined;

/** Every run that went in, in its order, with what was decided of it. This is the only way in which runs change. */
export class Ledger<Some extends Run = Run> {
  /** Those that count, or that hold back what they link to. */
  readonly inPlay: readonly Some[];

  constructor(readonly all: readonly Some[]) {
    this.inPlay = all.every(takesPart) ? all : all.filter(takesPart);
  }

  /** A step looks at all runs that take part, and then decides on each. It gives nothing if it has nothing to say. */
  after(step: (runs: readonly Some[]) => Decision<Some> | undefined): Ledger<Some> {
    const decide = step(this.inPlay);
    if (!decide) return this;
    let all: Some[] | undefined;
    this.all.forEach((run, index) => {
      const amendment = takesPart(run) ? decide(run) : undefined;
      if (amendment) (all ??= this.all.slice())[index] = amended(run, amendment);
    });
    return all ? new Ledger(all) : this;
  }

  with<Other extends Run>(more: readonly Other[]): Ledger<Some | Other> {
    const all: readonly (Some | Other)[] = this.all;
    return new Ledger(more.length > 0 ? all.concat(more) : all);
  }
}

function amended<Some extends Run>(run: Some, { moreLinks, linksAside, setAside, ...facts }: Amendment): Some {
  let { links } = run;
  if (moreLinks?.length) links = links.length > 0 ? strongestLinks([...links, ...moreLinks]) : moreLinks;
  if (linksAside)
    links = links.map((link) =>
      linksAside.targets.includes(link.to) ? { ...link, setAside: linksAside.reason } : link,
    );
  return { ...run, ...facts, links, setAside: setAside ? { ...setAside, before: run.setAside } : run.setAside };
}
