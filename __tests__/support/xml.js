export const escapeXml = (text) => text.replace(/[&<>"\x00-\x1f]/g, (character) => `&#${character.charCodeAt(0)};`);

export function element(name, attributes = {}, ...children) {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${written.map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`).join('')}>${children.flat().join('')}</${name}>`;
}

export const suite = (name, ...children) => element('testsuite', { name }, ...children);
export const report = (...tests) => element('testsuites', {}, suite('unit', ...tests));
export const passing = (name, ...children) => element('testcase', { classname: 'motor', name }, ...children);
export const failing = (name, message = 'broken', trace = '') =>
  passing(name, element('failure', { message }, escapeXml(trace)));
export const skipping = (name, message = 'not today') => passing(name, element('skipped', { message }));
export const properties = (pairs) =>
  element(
    'properties',
    {},
    Object.entries(pairs).map(([name, value]) => element('property', { name, value })),
  );
export const contentFile = (file) => properties({ 'xunit2rst content file': file });
