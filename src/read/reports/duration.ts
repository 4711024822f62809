/** Reads `1.5`, `1,200.5`, `1.200,5`, `0,16`, `15ms` and `00:01:02.5`. What it cannot read counts as 0. */
export function parseSeconds(text: string | undefined): number {
  if (!text) return 0;
  const plain = Number(text);
  const seconds = Number.isNaN(plain) ? parseSpelledSeconds(text.trim()) : plain;
  return Number.isFinite(seconds) && seconds > 0 ? seconds : 0;
}

function parseSpelledSeconds(text: string): number {
  const unit = text.endsWith('ms') ? 0.001 : 1;
  return unit * text.split(':').reduce((total, part) => total * 60 + parseLocalNumber(part), 0);
}

function parseLocalNumber(text: string): number {
  // The last separator is the decimal one.
  const groups = text.replace(/[\s']/g, '').split(/[.,]/);
  const fraction = groups.length > 1 ? groups.pop() : '0';
  return parseFloat(`${groups.join('')}.${fraction}`);
}
