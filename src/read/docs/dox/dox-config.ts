import path from 'node:path';
import { asMapping } from '../../../base/collections.js';
import { foldersUpFrom, isInside } from '../../../host/paths.js';
import { exists } from '../../../host/read.js';
import { readYamlFile } from '../../../host/yaml.js';
import type { Project } from '../dialect.js';

interface CustomAttribute {
  name: string;
  isList: boolean;
  directives: string[];
  categories: string[];
  default: string;
}

export interface DoxConfig {
  /** The source folder. */
  folder: string;
  allowUndefinedRefs: boolean;
  allowDeprecated: boolean;
  tolerantNaming: boolean;
  customAttributes: CustomAttribute[];
  /** Default attributes by ID, by module, by first word of the ID, or under `_default_`. */
  properties: Map<string, Map<string, string>>;
}

export function readDoxConfig({ values, folder, workspace }: Project): DoxConfig {
  const custom = values.get('dox_trace_custom_attributes');
  const [propertiesFile] = values.list('dox_trace_properties_file') ?? [];
  const properties = propertiesFile ? readYamlFile(locate(propertiesFile, folder, workspace), workspace) : [];
  return {
    folder,
    allowUndefinedRefs: Boolean(values.get('dox_trace_allow_undefined_refs')),
    allowDeprecated: Boolean(values.get('dox_trace_allow_deprecated')),
    tolerantNaming: Boolean(values.get('dox_trace_tolerant_naming_convention')),
    customAttributes: entriesOf(custom).map(([name, settings]) => {
      const setting = asMapping(settings);
      return {
        name,
        isList: setting.type !== 'text',
        directives: textsOf(setting.directives),
        categories: textsOf(setting.categories),
        default: textsOf(setting.default).join(', '),
      };
    }),
    properties: new Map(properties.map(({ key, value }) => [key, attributesOf(value)])),
  };
}

/** dox_trace starts the path where Sphinx is called, which is the source folder or one above it. */
function locate(file: string, folder: string, workspace: string): string {
  const starts = foldersUpFrom(folder).filter((start) => isInside(workspace, start));
  return starts.map((start) => path.resolve(start, file)).find(exists) ?? path.resolve(folder, file);
}

function attributesOf(mapping: unknown): Map<string, string> {
  const stated = entriesOf(mapping).filter(([, value]) => value !== null);
  return new Map(stated.map(([name, value]) => [name, textsOf(value).join(', ')]));
}

function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(asMapping(value)).filter(([key]) => key !== '');
}

function textsOf(value: unknown): string[] {
  return [value]
    .flat()
    .filter((entry) => ['string', 'number', 'boolean'].includes(typeof entry))
    .map(String);
}
