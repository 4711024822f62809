// `tests` may name folders that also hold the product. A link on product code is not meant to reach a result.
import { isNamedAsTests, isWrittenIn } from '../../../model/language.js';
import { labelKey } from '../../../model/link.js';
import { type Block, blocksAround } from '../blocks/block.js';
import type { Stray } from '../source-test.js';

const SAYS_IT_TESTS = /verif|test/;
const NAMED_AS_A_CHECK = /^(test|should|it|spec)([_A-Z]|$)/;

export class TestCode {
  private readonly isNamedSo: boolean;
  private readonly hasTests: boolean;
  /** In Rust, tests stand in the product's files, and only an attribute or a macro makes one. */
  private readonly isRust: boolean;

  constructor(shownPath: string, blocks: readonly Block[]) {
    this.isNamedSo = isNamedAsTests(shownPath);
    this.hasTests = blocks.some(({ role }) => role === 'test');
    this.isRust = isWrittenIn(shownPath, 'rust');
  }

  /** Without a block, it answers for the file. */
  holds(block?: Block): boolean {
    return this.isNamedSo || (block ? this.isAmongTests(block) : this.hasTests);
  }

  /** Whether a link was meant for a test. It is written on a block or in it, or else stands near one. */
  isMeantForATest(label: string, block?: Block, stands?: Stray['stands']): boolean {
    if (stands === 'removed' || (block && this.isAmongTests(block))) return true;
    // A self-test of the product is named like a test too.
    if (this.isNamedSo) return this.hasTests || labelKey(label) !== 'implements';
    if (stands === 'detached' && this.hasTests && !this.isRust) return true;
    const mayBeATest = block && (block.kind === 'call' || block.marks.length > 0 || NAMED_AS_A_CHECK.test(block.name));
    return mayBeATest === true && SAYS_IT_TESTS.test(labelKey(label));
  }

  /** For a language whose blocks we cannot see. */
  isMeantForAnyTest(label: string): boolean {
    return this.isNamedSo ? this.isMeantForATest(label) : SAYS_IT_TESTS.test(labelKey(label));
  }

  private isAmongTests(block: Block): boolean {
    const isOfTests = ({ role, kind, keyword, children }: Block): boolean =>
      role !== undefined ||
      (kind === 'call' && this.hasTests) ||
      (keyword !== 'namespace' && children.some((child) => child.role === 'test'));
    return isOfTests(block) || blocksAround(block).some(isOfTests);
  }
}
