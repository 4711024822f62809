import path from 'node:path';
import { systemCause } from '../base/errors.js';
import { type Message, say } from '../base/message.js';
import type { Notice } from '../model/notice.js';
import { namesAFolder, pathKey, relativePath } from './paths.js';
import { writeAtomically } from './write.js';

/** The files that one run writes. One that cannot be written does not stop the others. */
export class OutputFiles {
  readonly written: string[] = [];
  readonly errors: Notice[] = [];
  private readonly inUse: Set<string>;

  constructor(
    private readonly workspace: string,
    inputs: readonly string[],
    private readonly isHandwritten: (file: string) => boolean,
  ) {
    this.inUse = new Set(inputs.map((input) => pathKey(path.resolve(workspace, input))));
  }

  /** `option` is the one that gave the target, and `objection` says why it must not be written, if so. */
  async write(option: Message, target: string, pieces: Iterable<string>, objection?: string): Promise<void> {
    const file = path.resolve(this.workspace, target);
    const refuse = (cause: string): void => {
      const message = `${relativePath(this.workspace, file)} cannot be written: ${cause}.`;
      this.errors.push({ message, cure: say`Give another ${option}.` });
    };
    if (objection) return refuse(objection);
    if (namesAFolder(target)) return refuse(`${target} names a folder, and this must be a file`);
    if (this.inUse.has(pathKey(file))) return refuse('this run already reads or writes that file');
    if (this.isHandwritten(file)) return refuse('it holds items that no run wrote, which would be lost');
    try {
      await writeAtomically(file, pieces);
      this.inUse.add(pathKey(file));
      this.written.push(file);
    } catch (error) {
      refuse(systemCause(error));
    }
  }
}
