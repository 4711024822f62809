import { removeWorkspaces } from './workspace.js';

afterAll(removeWorkspaces);
