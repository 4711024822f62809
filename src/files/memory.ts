import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import type * as Vm from 'node:vm';
import { ContentError } from '../base/errors.js';

const MEGABYTE = 1024 * 1024;
/** Asking V8 means loading a module, which a small run is spared. */
const BYTES_BETWEEN_CHECKS = 2 * MEGABYTE;
/**
 * The heap also holds garbage, so we collect before we refuse. The second share is lower, so that a nearly full heap is
 * not collected at every check.
 */
const SHARE_TO_COLLECT_AT = 0.92;
const SHARE_TO_REFUSE_AT = 0.85;

export class NoRoomError extends ContentError {}

/** Refuses a file before it fills the heap, because V8's own crash names no file and loses all other results. */
export class MemoryBudget {
  /** What the files that were accepted will need in the later steps of the run. */
  private promised = 0;
  private unchecked = 0;

  /** Throws a `NoRoomError` unless there is room for some more bytes now. */
  check(bytes: number): void {
    this.unchecked += bytes;
    if (this.unchecked < BYTES_BETWEEN_CHECKS) return;
    this.unchecked = 0;

    const load = createRequire(import.meta.url);
    const v8 = load('node:v8') as typeof V8;
    const limit = heapLimit(v8);
    const share = (): number => (oldSpaceInUse(v8) + this.promised + bytes) / limit;
    if (share() < SHARE_TO_COLLECT_AT) return;
    v8.setFlagsFromString('--expose-gc');
    (load('node:vm') as typeof Vm).runInNewContext('gc()');
    if (share() < SHARE_TO_REFUSE_AT) return;

    const megabytes = Math.round(limit / MEGABYTE);
    throw new NoRoomError(
      `it needs more memory than is left of the ${megabytes} MB that Node may use.`,
      `Split the work into several runs, or raise the limit, as with NODE_OPTIONS=--max-old-space-size=${4 * megabytes}.`,
    );
  }

  /** The same for bytes that the run will need until it ends. */
  promise(bytes: number): void {
    this.check(bytes);
    this.promised += bytes;
  }
}

/** V8's own figure includes the room for new objects, where nothing stays. */
function heapLimit(v8: typeof V8): number {
  const { heap_size_limit: whole } = v8.getHeapStatistics();
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const stated = [...flags.matchAll(/max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return stated ? Number(stated) * MEGABYTE : 0.9 * whole;
}

function oldSpaceInUse(v8: typeof V8): number {
  const spaces = v8.getHeapSpaceStatistics().filter(({ space_name: name }) => name !== 'new_space');
  return spaces.reduce((sum, { space_used_size: used }) => sum + used, 0);
}
