export { fileBytes, readText } from './read.js';
