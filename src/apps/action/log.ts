import * as core from '@actions/core';
import { escapeLog } from '../../write/log/log-syntax.js';

/** `core.info` writes raw text, in which a report could hide a command for the runner. */
export function info(message: string): void {
  core.info(escapeLog(message));
}
