export { languageOf } from '../../model/language.js';
